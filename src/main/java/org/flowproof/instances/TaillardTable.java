package org.flowproof.instances;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flowproof.files.Assets;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Objective;

/** The seeds of Taillard's instances and their published bounds, from {@code taillard.csv}. */
final class TaillardTable {
    private static final long MODULUS = Integer.MAX_VALUE;
    private static final Pattern NAMES = Pattern.compile("(?i)ta(\\d{1,3})(?:\\.\\.(?:ta)?(\\d{1,3}))?");
    private static final List<SeededShop> ROWS = Assets.text(TaillardTable.class, "taillard.csv")
            .lines()
            .filter(line -> line.startsWith("ta"))
            .map(SeededShop::parse)
            .toList();

    record SeededShop(String name, int jobs, int machines, long seed, Map<Objective, PublishedBounds> bounds) {
        private static SeededShop parse(String line) {
            String[] cells = line.split(",", -1);
            long[] numbers =
                    Arrays.stream(cells).skip(1).mapToLong(Long::parseLong).toArray();
            PublishedBounds makespan = new PublishedBounds(cells[0], numbers[3], numbers[4]);
            PublishedBounds flowTime = new PublishedBounds(cells[0], numbers[5], numbers[6]);
            return new SeededShop(
                    cells[0],
                    (int) numbers[0],
                    (int) numbers[1],
                    numbers[2],
                    Map.of(Objective.MAKESPAN, makespan, Objective.FLOW_TIME, flowTime));
        }

        Instance instance() {
            long[][] times = new long[jobs][machines];
            long state = seed;
            for (int machine = 0; machine < machines; machine++) {
                for (int job = 0; job < jobs; job++) {
                    state = 16807 * state % MODULUS;
                    times[job][machine] = 1 + 99 * state / MODULUS;
                }
            }
            long[] weights = new long[jobs];
            Arrays.fill(weights, 1);
            return Instance.of(name, times, new long[jobs], weights);
        }
    }

    private TaillardTable() {}

    static SeededShop row(int number) {
        if (number < 1 || number > ROWS.size()) {
            throw new BadInputException("Taillard's instances are numbered 1 to " + ROWS.size() + ", not " + number);
        }
        return ROWS.get(number - 1);
    }

    /** Those that a word such as ta007 or ta001..ta120 names, and none for any other word. */
    static List<Instance> named(String word) {
        Matcher range = NAMES.matcher(word);
        if (!range.matches()) {
            return List.of();
        }
        int first = Integer.parseInt(range.group(1));
        int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
        if (last < first) {
            throw new BadInputException(word + " names no instance; the lower number comes first");
        }
        return IntStream.rangeClosed(first, last)
                .mapToObj(number -> row(number).instance())
                .toList();
    }

    /** The one with just these times, in any order of the jobs, and no release dates. */
    static Optional<SeededShop> matching(Instance instance) {
        return ROWS.stream()
                .filter(row -> row.jobs == instance.jobCount() && row.machines == instance.machineCount())
                .filter(row -> instance.units().timeDecimals() == 0
                        && workOf(row.instance()).equals(workOf(instance)))
                .findFirst();
    }

    private static List<String> workOf(Instance instance) {
        return instance.jobs().stream()
                .map(job -> job.release() + Arrays.toString(job.times()))
                .sorted()
                .toList();
    }
}
