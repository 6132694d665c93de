package org.flowproof.exact.engine.tardiness.position;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.flowproof.exact.engine.shared.BestChildren;
import org.flowproof.exact.engine.shared.RoughExp;
import org.flowproof.exact.engine.shared.Workers;
import org.flowproof.exact.engine.tardiness.kernel.FloatKernels;
import org.flowproof.exact.engine.tardiness.kernel.FloatTrial;

/**
 * The mix of walks in which each is the less likely the more it costs, as in {@link CheapestWalk}. Unlike the cheapest
 * walk it changes smoothly with flow and prices, which makes it a good guide for both. It only steers.
 */
final class SoftWalks {
    /** At each position only so many jobs take part. */
    private static final int MOST_MEMBERS = 48;

    /** The pairs that are drawn at each position. */
    private static final int DRAWS = 16;

    private static final float BARRED = 0x1p60f;
    private static final double NEGLIGIBLE = 1e-5;

    /** By position, then slot: the job, its cost before its price, and its chance to be there. */
    final int[][] members;

    final double[][] costs;
    final double[][] chances;

    /** By position, then machine: the mean difference between the two times beside a diagonal. */
    final double[][] differences;

    private final UnitShop shop;
    private final int size;
    private final double[][] discounts;
    private final float[][] times;
    private final float[][] pairs;
    private final float[][] sums;
    private final SplittableRandom random = new SplittableRandom(0);

    SoftWalks(UnitShop shop) {
        this.shop = shop;
        int count = Math.min(shop.jobs, MOST_MEMBERS);
        size = FloatKernels.padded(count);
        members = new int[shop.jobs][count];
        costs = new double[shop.jobs][count];
        chances = new double[shop.jobs][count];
        discounts = new double[shop.jobs][count];
        differences = new double[shop.jobs][shop.machines];
        times = new float[shop.jobs][shop.machines * size];
        pairs = new float[shop.jobs][size * size];
        sums = new float[shop.jobs][size];
        for (int position = 0; position < shop.jobs; position++) {
            Arrays.setAll(members[position], slot -> slot);
            copyTimes(position);
        }
    }

    static long bytes(int jobs, int machines) {
        long size = FloatKernels.padded(Math.min(jobs, MOST_MEMBERS));
        return jobs * (Float.BYTES * size * (size + machines + 8) + 256);
    }

    /** The estimated nanoseconds of one mix. */
    long work() {
        return shop.jobs * (2L * shop.jobs * shop.machines + pairWork() + 2L * size * size + 2000);
    }

    private long pairWork() {
        return (long) size * size * shop.machines / 12 + 200;
    }

    /**
     * Draws each position's members by priority sampling: the cheap jobs for sure, and of the others a few that each
     * stand for those left out. Just the cheapest would not do where most jobs suit a position equally.
     */
    void chooseMembers(GridFlow flow, double[] prices, double softness, Workers workers) {
        if (shop.jobs > MOST_MEMBERS) {
            double[] luck = random.doubles(2L * shop.jobs, 1e-9, 1)
                    .map(draw -> softness * RoughExp.log(draw))
                    .toArray();
            int[] offsets = random.ints(shop.jobs, 0, shop.jobs).toArray();
            workers.forEach(shop.jobs, shop.jobs * (20L + shop.machines), (from, to) -> {
                for (int position = from; position < to; position++) {
                    chooseMembers(position, flow, prices, luck, offsets[position]);
                }
            });
        }
    }

    private void chooseMembers(int position, GridFlow flow, double[] prices, double[] luck, int offset) {
        double[] values = new double[shop.jobs];
        Arrays.setAll(values, job -> inTicks(flow.cost(position, job)) - prices[job]);
        long[] keys = new long[shop.jobs];
        Arrays.setAll(
                keys,
                job -> BestChildren.key(
                        (float) (values[job] - values[members[position][0]] + luck[offset + job]), job));
        BestChildren best = new BestChildren(MOST_MEMBERS + 1);
        best.addAll(keys, keys.length);
        long[] kept = best.drain();
        int firstOut = (int) kept[MOST_MEMBERS];
        for (int slot = 0; slot < MOST_MEMBERS; slot++) {
            members[position][slot] = (int) kept[slot];
            discounts[position][slot] =
                    Math.max(0, values[(int) kept[slot]] - values[firstOut] - luck[offset + firstOut]);
        }
        copyTimes(position);
    }

    private void copyTimes(int position) {
        for (int slot = 0; slot < members[position].length; slot++) {
            for (int machine = 0; machine < shop.machines; machine++) {
                times[position][machine * size + slot] = shop.time[members[position][slot] * shop.machines + machine];
            }
        }
    }

    static double inTicks(long cost) {
        return (double) cost / (2 * GridFlow.UNIT);
    }

    void mix(GridFlow flow, double[] prices, double softness, Workers workers) {
        FloatKernels kernels = FloatTrial.FASTEST.choose(work());
        workers.forEach(shop.jobs, pairWork() + (long) size * shop.machines, (from, to) -> {
            for (int position = from; position < to; position++) {
                findCosts(flow, position, kernels);
            }
        });
        double[] values = new double[members[0].length];
        float[] before = new float[size];
        float[] least = new float[size];
        Arrays.fill(before, BARRED);
        for (int position = 0; position < shop.jobs; position++) {
            if (position > 0) {
                kernels.softMinima(before, pairs[position], (float) (1 / softness), least, sums[position]);
            }
            double lowest = Double.MAX_VALUE;
            for (int slot = 0; slot < values.length; slot++) {
                values[slot] = costs[position][slot]
                        - prices[members[position][slot]]
                        - discounts[position][slot]
                        + (position == 0 ? 0 : least[slot] - softness * RoughExp.log(sums[position][slot]));
                lowest = values[slot] < lowest ? values[slot] : lowest;
            }
            for (int slot = 0; slot < values.length; slot++) {
                before[slot] = (float) (values[slot] - lowest);
            }
        }
        double[] last = chances[shop.jobs - 1];
        Arrays.setAll(last, slot -> RoughExp.of(-before[slot] / softness));
        double sum = Arrays.stream(last).sum();
        Arrays.setAll(last, slot -> last[slot] / sum);
        workers.poll();
        for (int position = shop.jobs - 1; position > 0; position--) {
            stepBack(position);
        }
    }

    private void findCosts(GridFlow flow, int position, FloatKernels kernels) {
        int[] jobs = members[position];
        for (int slot = 0; slot < jobs.length; slot++) {
            costs[position][slot] = inTicks(flow.cost(position, jobs[slot]));
        }
        if (position > 0) {
            float[] shares = new float[shop.machines];
            for (int machine = 0; machine < shop.machines; machine++) {
                shares[machine] = (float) inTicks(flow.diagonal[position][machine]);
            }
            kernels.pairCosts(times[position - 1], times[position], shares, size, pairs[position]);
            int[] slotAfter = new int[shop.jobs];
            for (int slot = 0; slot < jobs.length; slot++) {
                slotAfter[jobs[slot]] = slot + 1;
            }
            for (int slot = 0; slot < jobs.length; slot++) {
                int same = slotAfter[members[position - 1][slot]] - 1;
                if (same >= 0) {
                    pairs[position][slot * size + same] = BARRED;
                }
            }
        }
    }

    /** Hands a position's chances on to the one before, and draws evenly spaced pairs on the way. */
    private void stepBack(int position) {
        double[] earlier = chances[position - 1];
        float[] weights = pairs[position];
        Arrays.fill(earlier, 0);
        Arrays.fill(differences[position], 0);
        double untilDraw = random.nextDouble() / DRAWS;
        for (int b = 0; b < earlier.length; b++) {
            if (chances[position][b] > NEGLIGIBLE) {
                double scale = chances[position][b] / sums[position][b];
                for (int a = 0; a < earlier.length; a++) {
                    earlier[a] += scale * weights[a * size + b];
                }
                for (untilDraw -= chances[position][b]; untilDraw < 0; untilDraw += 1.0 / DRAWS) {
                    drawPair(position, b);
                }
            }
        }
    }

    private void drawPair(int position, int b) {
        int a = 0;
        for (double left = random.nextDouble() * sums[position][b] - pairs[position][b];
                left > 0 && a + 1 < members[0].length; ) {
            left -= pairs[position][++a * size + b];
        }
        for (int machine = 1; machine < shop.machines; machine++) {
            differences[position][machine] +=
                    Math.abs(times[position - 1][machine * size + a] - times[position][(machine - 1) * size + b])
                            / DRAWS;
        }
    }
}
