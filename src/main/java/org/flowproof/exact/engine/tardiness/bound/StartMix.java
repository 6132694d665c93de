package org.flowproof.exact.engine.tardiness.bound;

import java.util.Arrays;
import org.flowproof.exact.engine.shared.JobSets;

/**
 * The average of the real starts that hold a {@link StartExcess} down: which jobs they have, and what time they take up.
 *
 * <p>Prices that suit all jobs on empty machines are not those with the highest bound once the excess is added. Real starts lose
 * time, so the other jobs come later than those prices foresee. Prices for what the average start leaves about halve the gap.
 */
final class StartMix {
    /** Of the starts of one length. */
    private static final int SAMPLES = 256;

    private final SlotGrid grid;

    /** By job, and by machine and then slot: the weight of the starts that have it or take it up. */
    private final double[] jobs;

    private final double[] slots;
    private double weight = Double.MIN_NORMAL;

    /** Of no start at all. */
    StartMix(CoarseShop shop, SlotGrid grid) {
        this.grid = grid;
        jobs = new double[shop.jobs];
        slots = new double[shop.machines * grid.slots];
    }

    /** Longer starts weigh more, since a wider search will get further. */
    void add(StartTable starts, int length) {
        int stride = starts.count() / SAMPLES + 1;
        int words = JobSets.words(jobs.length);
        int machines = grid.origin.length;
        double each = (double) stride * length;
        for (int start = 0; start < starts.count(); start += stride) {
            if (starts.excess[start] < starts.ceiling()) {
                weight += each;
                for (int job = 0; job < jobs.length; job++) {
                    jobs[job] += JobSets.contains(starts.jobs, start * words, job) ? each : 0;
                }
                for (int machine = 0; machine < machines; machine++) {
                    takeUp(machine, Math.max(0, starts.free[start * machines + machine] - grid.origin[machine]), each);
                }
            }
        }
    }

    private void takeUp(int machine, int ticks, double each) {
        int whole = Math.min(grid.slots, ticks >> grid.bits);
        for (int slot = 0; slot < whole; slot++) {
            slots[machine * grid.slots + slot] += each;
        }
        if (whole < grid.slots) {
            slots[machine * grid.slots + whole] += each * (ticks - (whole << grid.bits)) / (1 << grid.bits);
        }
    }

    /** Goes this part of the way to another average, on the same grid. */
    void moveTowards(StartMix other, double part) {
        Arrays.setAll(jobs, job -> (1 - part) * jobs[job] / weight + part * other.jobs[job] / other.weight);
        Arrays.setAll(slots, slot -> (1 - part) * slots[slot] / weight + part * other.slots[slot] / other.weight);
        weight = 1;
    }

    /** The same on a finer grid. */
    StartMix on(CoarseShop shop, SlotGrid finer) {
        StartMix same = new StartMix(shop, finer);
        System.arraycopy(jobs, 0, same.jobs, 0, jobs.length);
        System.arraycopy(finer.spread(grid, slots), 0, same.slots, 0, same.slots.length);
        same.weight = weight;
        return same;
    }

    /** In ticks. */
    int idleOfTheLastMachine(CoarseShop shop) {
        int last = shop.machines - 1;
        double ticks = Arrays.stream(slots, last * grid.slots, slots.length).sum() * (1 << grid.bits);
        for (int job = 0; job < jobs.length; job++) {
            ticks -= jobs[job] * shop.time[job * shop.machines + last];
        }
        return grid.origin[last] + (int) (ticks / weight);
    }

    /** How much of the job is still to run, from 0 to 1. */
    double leftOfJob(int job) {
        return 1 - jobs[job] / weight;
    }

    /** How much of the slot, which is by machine and then slot, is still free. */
    double leftOfSlot(int slot) {
        return 1 - slots[slot] / weight;
    }
}
