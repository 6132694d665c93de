package org.flowproof.exact.engine.tardiness.beam;

import java.util.Arrays;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.RoughExp;

/**
 * What good schedules have shown about each position: when it starts and ends, and what a delay on each machine before
 * it would cost the jobs from there on. These are running means, since each schedule has its own accidents.
 */
final class DelayRates {
    /** These two are in mean times: how near a due date counts as partly late, and a path as partly critical. */
    private static final double LATE_BLUR = 0.9;

    private static final double PATH_BLUR = 0.08;

    /** The share of a rate that is spread evenly, since a machine that is charged nothing soon becomes critical. */
    private static final double EVEN = 0.18;

    /** The machines' shares are averaged over this part of the positions to each side. */
    private static final double REACH = 0.13;

    /** The least weight of the newest schedule. */
    private static final double LEAST_GAIN = 0.03;

    final double[] starts;
    final double[] ends;

    /** By position, then machine. The last row, behind all jobs, is 0. */
    final double[][] rates;

    final double meanTime;
    private final FlatShop shop;
    private final double[][] flows;
    private int lessons;

    DelayRates(FlatShop shop) {
        this.shop = shop;
        starts = new double[shop.jobs];
        ends = new double[shop.jobs];
        rates = new double[shop.jobs + 1][shop.machines];
        flows = new double[shop.jobs + 1][shop.machines];
        meanTime = shop.typicalTime();
    }

    /** Follows each late job's weight back along its nearly critical paths. */
    void learn(int[] order) {
        int machines = shop.machines;
        double gain = Math.max(LEAST_GAIN, 1.0 / ++lessons);
        long[][] grid = new long[shop.jobs + 1][machines];
        for (int position = 0; position < shop.jobs; position++) {
            shop.append(order[position], grid[position], 0, grid[position + 1]);
        }
        double[] flow = new double[machines];
        for (int position = shop.jobs - 1; position >= 0; position--) {
            int job = order[position];
            long[] row = grid[position + 1];
            starts[position] += gain * ((double) (row[0] - shop.time[job * machines]) - starts[position]);
            ends[position] += gain * ((double) row[machines - 1] - ends[position]);
            double moving = (double) shop.weight[job] * lateness(job, row[machines - 1]);
            for (int machine = machines - 1; machine >= 0; machine--) {
                moving += flow[machine];
                long arrival = machine == 0 ? shop.release[job] : row[machine - 1];
                flow[machine] = moving
                        * (arrival == 0
                                ? 1
                                : step((double) (grid[position][machine] - arrival) / (PATH_BLUR * meanTime)));
                moving -= flow[machine];
                flows[position][machine] += gain * (flow[machine] - flows[position][machine]);
            }
        }
        spread();
    }

    private double lateness(int job, long end) {
        return shop.due[job] <= shop.endAlone(job) ? 1 : step((double) (end - shop.due[job]) / (LATE_BLUR * meanTime));
    }

    /** From 0 to 1. */
    private static double step(double x) {
        double small = RoughExp.of(-Math.abs(x));
        return (x > 0 ? 1 : small) / (1 + small);
    }

    /** The time by which a job is expected to be late, if it ends at about this time. */
    double tardiness(int job, double end) {
        double late = end - (double) shop.due[job];
        double blur = 2 * LATE_BLUR * meanTime;
        return late >= blur || shop.due[job] <= shop.endAlone(job)
                ? late
                : late <= -blur ? 0 : (late + blur) * (late + blur) / (4 * blur);
    }

    private void spread() {
        int machines = shop.machines;
        int reach = (int) (REACH * shop.jobs);
        double[][] sharesBefore = new double[shop.jobs + 1][machines];
        double[] totals = new double[shop.jobs];
        for (int position = 0; position < shop.jobs; position++) {
            totals[position] = Arrays.stream(flows[position]).sum();
            for (int machine = 0; machine < machines; machine++) {
                double share = totals[position] > 1e-9 ? flows[position][machine] / totals[position] : 1.0 / machines;
                sharesBefore[position + 1][machine] = sharesBefore[position][machine] + share;
            }
        }
        for (int position = 0; position < shop.jobs; position++) {
            int from = Math.max(0, position - reach);
            int to = Math.min(shop.jobs, position + reach + 1);
            for (int machine = 0; machine < machines; machine++) {
                double share = (sharesBefore[to][machine] - sharesBefore[from][machine]) / (to - from);
                rates[position][machine] = totals[position] * ((1 - EVEN) * share + EVEN / machines);
            }
        }
    }
}
