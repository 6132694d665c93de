package org.flowproof.exact.engine.tardiness.position;

import java.util.Arrays;
import org.flowproof.exact.engine.shared.RoughExp;
import org.flowproof.exact.engine.shared.Workers;

/** The positional bound for unit weights: it improves flow and prices on ever sharper {@link SoftWalks}. */
final class UnitRelaxation {
    /** In mean times. */
    private static final double FIRST_SOFTNESS = 2.2;

    private static final double STEPS_TO_HALVE = 33;
    private static final double PRICE_PACE = 0.5;
    private static final int STEPS_OF_MEMBERS = 3;

    private final UnitShop shop;
    private final SoftWalks walks;
    private final FlowSteering steering;
    private final double[] prices;
    private GridFlow flow;
    private int steps;
    private long bound;

    /** The jobs of the shop are in a good order, from which the first flow and prices come. */
    UnitRelaxation(UnitShop shop) {
        this.shop = shop;
        walks = new SoftWalks(shop);
        double[] supplies = new double[shop.jobs];
        int[] ends = new int[shop.machines];
        for (int job = 0; job < shop.jobs; job++) {
            for (int machine = 0, end = shop.release[job]; machine < shop.machines; machine++) {
                end = Math.max(end, ends[machine]) + shop.time[job * shop.machines + machine];
                ends[machine] = end;
            }
            supplies[job] = ends[shop.machines - 1] >= shop.due[job] ? 1 : 0;
        }
        steering = new FlowSteering(shop, supplies);
        flow = steering.flow();
        prices = new double[shop.jobs];
        for (int job = 1; job < shop.jobs; job++) {
            long step = flow.cost(job, job)
                    - flow.cost(job, job - 1)
                    + flow.cost(job - 1, job)
                    - flow.cost(job - 1, job - 1);
            prices[job] = prices[job - 1] + SoftWalks.inTicks(step) / 2;
        }
    }

    static long bytes(int jobs, int machines) {
        return SoftWalks.bytes(jobs, machines) + FlowSteering.bytes(jobs, machines);
    }

    /** The estimated nanoseconds of a step. */
    long stepWork() {
        return walks.work() + 120L * shop.jobs * shop.machines;
    }

    /** Takes steps for about this much work, and returns the best bound so far in ticks. */
    long improve(long work, Workers workers) {
        for (long left = work; left > 0; left -= stepWork()) {
            step(workers);
        }
        long[] whole = new long[shop.jobs];
        // The limit keeps the sum of all prices within a long.
        Arrays.setAll(
                whole, job -> Math.max(-(1L << 50), Math.min(1L << 50, (long) (prices[job] * 2 * GridFlow.UNIT))));
        bound = Math.max(bound, CheapestWalk.bound(shop, flow, whole, workers));
        return bound;
    }

    private void step(Workers workers) {
        double softness = FIRST_SOFTNESS * shop.meanTime / (1 + steps / STEPS_TO_HALVE);
        if (steps++ % STEPS_OF_MEMBERS == 0) {
            walks.chooseMembers(flow, prices, softness, workers);
        }
        walks.mix(flow, prices, softness, workers);
        steering.step(walks, softness);
        flow = steering.flow();
        movePrices(softness);
    }

    /** A price follows what the new flow changes in its job's cost, and rises if the walks use the job too little. */
    private void movePrices(double softness) {
        double[] uses = new double[shop.jobs];
        double[] change = new double[shop.jobs];
        double[] changes = new double[walks.members[0].length];
        for (int position = 0; position < shop.jobs; position++) {
            int[] jobs = walks.members[position];
            double[] chances = walks.chances[position];
            double mean = 0;
            for (int slot = 0; slot < jobs.length; slot++) {
                changes[slot] = chances[slot] > 1e-7
                        ? SoftWalks.inTicks(flow.cost(position, jobs[slot])) - walks.costs[position][slot]
                        : 0;
                mean += chances[slot] * changes[slot];
            }
            for (int slot = 0; slot < jobs.length; slot++) {
                uses[jobs[slot]] += chances[slot];
                change[jobs[slot]] += chances[slot] > 1e-7 ? chances[slot] * (changes[slot] - mean) : 0;
            }
        }
        for (int job = 0; job < shop.jobs; job++) {
            prices[job] += change[job] / Math.max(1e-7, uses[job])
                    - PRICE_PACE * softness * RoughExp.log(Math.max(1e-3, uses[job]));
        }
    }
}
