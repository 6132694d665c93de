package org.flowproof.reproduce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.flowproof.files.WholeFile;
import org.flowproof.shop.BadInputException;
import org.flowproof.study.model.StudyListener;

/** The whole reproduction: generate, solve, judge, and write a page and CSV files. */
public final class Reproduction {
    private static final String VERDICTS = "verdicts.csv";
    private static final List<String> OTHER_FILES = List.of("index.html", "runs.csv", "tables.csv", "table6.csv");

    private Reproduction() {}

    /**
     * How a reproduction ended.
     *
     * @param page absent if it was stopped before every class had two instances
     * @param verdicts as lines of text
     */
    public record ReproductionOutcome(boolean finished, Optional<Path> page, List<String> verdicts) {}

    /** Replaces an earlier reproduction in the folder. One that is stopped goes to the subfolder {@code partial}. */
    public static ReproductionOutcome run(
            ReproductionOptions settings, Path folder, StudyListener listener, BooleanSupplier stop) {
        List<Sample> trials = Design.trials(settings);
        prepare(folder);
        Results results = new Results(Experiments.run(trials, settings.threads(), listener, stop));
        List<Sample> unsolved = trials.stream()
                .filter(trial ->
                        results.runs(trial.cell(), trial.methods().get(0)).size() < trial.number())
                .toList();
        if (unsolved.stream().anyMatch(trial -> trial.number() <= ReproductionOptions.FEWEST_INSTANCES)) {
            return new ReproductionOutcome(false, Optional.empty(), List.of());
        }
        Path target = unsolved.isEmpty() ? folder : prepare(folder.resolve("partial"));
        List<String> lines = new ArrayList<>();
        for (ClaimVerdict verdict : write(target, results, settings.command(), unsolved.size())) {
            if (!verdict.finding().equals(ClaimVerdict.NOT_TESTED)) {
                lines.add("%-12s %s".formatted(verdict.finding(), verdict.claim()));
                lines.add(" ".repeat(13) + verdict.evidence());
            }
        }
        return new ReproductionOutcome(unsolved.isEmpty(), Optional.of(target.resolve("index.html")), lines);
    }

    /** Fails now rather than after minutes of work. */
    private static Path prepare(Path folder) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException(folder + " is a file, but the results need a folder");
        }
        for (String name : OTHER_FILES) {
            if (Files.exists(folder.resolve(name)) && !Files.exists(folder.resolve(VERDICTS))) {
                throw new BadInputException(
                        folder.resolve(name) + " is not from a reproduction and would be lost; choose another folder");
            }
        }
        try {
            Files.delete(Files.createTempFile(Files.createDirectories(folder), ".probe", ""));
        } catch (IOException fault) {
            throw new BadInputException("cannot write to " + folder + ": " + fault, fault);
        }
        return folder;
    }

    static List<ClaimVerdict> write(Path folder, Results results, String command, int unsolved) {
        List<ClaimVerdict> verdicts = Stream.concat(
                        new VariantClaims(results).verdicts().stream(),
                        new DirectionClaims(results).verdicts().stream())
                .toList();
        write(folder.resolve(VERDICTS), CsvFiles.verdicts(verdicts));
        write(folder.resolve("runs.csv"), CsvFiles.runs(results));
        write(folder.resolve("tables.csv"), CsvFiles.means(results));
        write(folder.resolve("table6.csv"), CsvFiles.rule(results));
        ReproductionPage.write(folder.resolve("index.html"), results, verdicts, command, unsolved);
        return verdicts;
    }

    private static void write(Path file, String text) {
        WholeFile.write(file, out -> out.write(text));
    }
}
