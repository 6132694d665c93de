package org.flowproof.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.flowproof.instances.DueDateClass;
import org.flowproof.shop.BadInputException;

/** Which methods run on which instances. An instance depends only on the seed, its cell and its number. */
final class Design {
    /** At least one size for each row of Table 6, by m/n. They are small because Forward is so slow at low TF. */
    static final List<Size> TABLE_6_SIZES = List.of(
            new Size(11, 2),
            new Size(10, 2),
            new Size(10, 3),
            Size.MAIN_SCALED_DOWN,
            Size.MAIN,
            new Size(10, 4),
            new Size(11, 5),
            new Size(10, 5),
            new Size(11, 6),
            new Size(11, 7),
            new Size(11, 9));

    /** The sizes of Tables 4 and 5, which hold only the classes near the boundary. */
    static final List<Size> BOUNDARY_SIZES = List.of(new Size(13, 4), new Size(13, 9));

    static final List<Size> SIZES =
            Stream.concat(TABLE_6_SIZES.stream(), BOUNDARY_SIZES.stream()).toList();

    /** Few enough digits for a spreadsheet to keep them all. */
    private static final long LARGEST_SEED = 1_000_000_000_000L;

    private Design() {}

    static List<Sample> trials(ReproductionOptions settings) {
        List<Sample> trials = new ArrayList<>();
        for (Size size : SIZES) {
            if (settings.sizes().isEmpty() || settings.sizes().contains(size.toString())) {
                cells(size).forEach(cell -> trials.addAll(trials(cell, settings)));
            }
        }
        if (trials.isEmpty()) {
            throw new BadInputException("none of these methods runs at these sizes; all of them run at " + Size.MAIN);
        }
        return trials;
    }

    static List<SizeClass> cells(Size size) {
        return DueDateClass.PAPER.stream()
                .map(dueDates -> new SizeClass(size, dueDates))
                .filter(cell -> TABLE_6_SIZES.contains(size)
                        || PaperFigure.find(cell, PaperMethods.FORWARD).isPresent())
                .toList();
    }

    static List<String> methods(SizeClass cell) {
        if (cell.size().equals(Size.MAIN)) {
            return PaperMethods.ALL;
        }
        String best = BOUNDARY_SIZES.contains(cell.size()) ? cell.bestBackward() : PaperMethods.BACKWARD;
        return Stream.of(PaperMethods.FORWARD, PaperMethods.BACKWARD, best, PaperMethods.ENGINE)
                .distinct()
                .toList();
    }

    private static int sampleSize(Size size, ReproductionOptions settings) {
        boolean main = size.equals(Size.MAIN);
        return settings.instances().orElse(settings.full() ? (main ? 100 : 40) : (main ? 20 : 8));
    }

    private static List<Sample> trials(SizeClass cell, ReproductionOptions settings) {
        List<String> methods = methods(cell).stream()
                .filter(method ->
                        settings.methods().isEmpty() || settings.methods().contains(method))
                .toList();
        int count = methods.isEmpty() ? 0 : sampleSize(cell.size(), settings);
        SplittableRandom seeds = new SplittableRandom(settings.seed());
        List<Sample> trials = new ArrayList<>();
        for (int number = 1; number <= count; number++) {
            trials.add(new Sample(cell, number, seeds.nextLong(LARGEST_SEED), methods));
        }
        return trials;
    }
}
