package org.flowproof.shop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded instances for property tests. An instance's name holds its seed, so a failure can be repeated. */
public final class RandomInstances {
    private static final long[] LONGEST_TIMES = {1, 2, 3, 10, 100, 100, 100_000, 1_000_000_000};

    private RandomInstances() {}

    /** Often with ties, twins, zero times, zero weights, negative due dates, release dates or huge times. */
    public static Instance awkward(long seed, int maxJobs) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = random.nextInt(4) == 0 ? random.nextInt(1, maxJobs + 1) : Math.max(1, maxJobs - random.nextInt(3));
        int m = random.nextInt(10) == 0 ? random.nextInt(6, 20) : random.nextInt(1, 6);
        long longest = LONGEST_TIMES[random.nextInt(LONGEST_TIMES.length)];
        long span = (n + m - 1) * longest / 2 + 1;
        double centre = random.nextDouble(-0.1, 1.1);
        double spread = random.nextInt(5) == 0 ? 0 : random.nextDouble();
        boolean released = random.nextInt(3) == 0;
        boolean sparse = random.nextInt(5) == 0;
        int heaviest = random.nextBoolean() ? 10 : 2;
        List<Job> jobs = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            String name = Integer.toString(i + 1);
            if (i > 0 && random.nextInt(12) == 0) {
                Job twin = jobs.get(random.nextInt(i));
                jobs.add(new Job(name, twin.times(), twin.due(), twin.weight(), twin.release()));
                continue;
            }
            long[] times = random.longs(m, 0, longest + 1)
                    .map(time -> sparse && random.nextBoolean() ? 0 : time)
                    .toArray();
            long due = Math.round(span * (centre + spread * (random.nextDouble() - 0.5)));
            jobs.add(new Job(name, times, due, random.nextInt(heaviest + 1), released ? random.nextLong(span) : 0));
        }
        return new Instance("awkward-" + seed + "-" + maxJobs, jobs);
    }

    /** One machine and no release dates, mostly with numbers so small that many orders tie. */
    public static Instance onOneMachine(long seed, int n) {
        Random random = new Random(seed);
        int longest = seed % 3 == 0 ? 20 : 3;
        long unit = seed % 5 == 0 ? 1000 : 1;
        long[][] times = new long[n][];
        Arrays.setAll(times, job -> new long[] {unit * random.nextInt(1, longest + 1)});
        long[] due = random.longs(n, -2, 1 + random.nextLong(unit * n * longest * 2 / 3))
                .toArray();
        return Instance.of(
                "one-machine-" + seed + "-" + n,
                times,
                due,
                random.longs(n, 0, 5).toArray());
    }

    /** Times in 1..100 and weights in 1..10, with due dates drawn around the given factors. */
    public static Instance typical(long seed, int n, int m, double tf, double rdd) {
        Random random = new Random(seed);
        long[][] times = new long[n][];
        long[] due = new long[n];
        long[] weights = new long[n];
        for (int i = 0; i < n; i++) {
            times[i] = random.longs(m, 1, 101).toArray();
            due[i] = Math.round(50.5 * (m - 1 + n * (1 - tf + rdd * (random.nextDouble() - 0.5))));
            weights[i] = 1L + random.nextInt(10);
        }
        return Instance.of("typical-" + seed + "-" + n + "x" + m + "-" + tf + "-" + rdd, times, due, weights);
    }
}
