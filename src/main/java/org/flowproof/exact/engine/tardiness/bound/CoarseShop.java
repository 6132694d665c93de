package org.flowproof.exact.engine.tardiness.bound;

import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.PathBound;

/**
 * The shop with its times rounded down to whole ticks, few enough to index tables with.
 *
 * <p>Shorter times never delay a job, so every bound found here holds for the real shop. Times up to a few hundred, or
 * multiples of such, lose nothing.
 */
public final class CoarseShop {
    public final FlatShop exact;
    public final int jobs;
    public final int machines;

    /** The real time that one tick stands for. */
    public final long tick;

    /** No job ends later, in any order. */
    public final int horizon;

    public final int[] time;
    public final int[] release;

    /** Due dates, brought within the horizon. They place tables, and no cost is computed from them. */
    public final int[] due;

    /** By job, then machine: the job's time on all machines up to and including that one. */
    public final int[] through;

    public CoarseShop(FlatShop exact, int ticksPerOperation) {
        this.exact = exact;
        jobs = exact.jobs;
        machines = exact.machines;
        PathBound path = new PathBound(machines);
        for (int job = 0; job < jobs; job++) {
            path.add(exact.time, job * machines, exact.release[job]);
        }
        long longest = path.value();
        long divisor = Math.max(1, commonDivisor(exact.release, commonDivisor(exact.time, 0)));
        tick = divisor * (longest / divisor / ((long) ticksPerOperation * (jobs + machines)) + 1);
        horizon = Math.toIntExact(longest / tick);
        time = new int[jobs * machines];
        through = new int[jobs * machines];
        release = new int[jobs];
        due = new int[jobs];
        for (int job = 0; job < jobs; job++) {
            release[job] = (int) (exact.release[job] / tick);
            due[job] = (int) Math.max(0, Math.min(horizon, exact.due[job] / tick));
            int sum = 0;
            for (int at = job * machines; at < (job + 1) * machines; at++) {
                time[at] = (int) (exact.time[at] / tick);
                sum += time[at];
                through[at] = sum;
            }
        }
    }

    private static long commonDivisor(long[] values, long start) {
        long divisor = start;
        for (int i = 0; i < values.length && divisor != 1; i++) {
            for (long other = values[i]; other != 0; ) {
                long remainder = divisor % other;
                divisor = other;
                other = remainder;
            }
        }
        return divisor;
    }

    /** In real cost units. */
    public long cost(int job, int completion) {
        return exact.cost(job, completion * tick);
    }

    /** Runs a job on machines that are free at {@code free[at..]}, writes their new times, and returns its cost. */
    public long append(int job, int[] free, int at, int[] into) {
        int end = release[job];
        for (int machine = 0, first = job * machines; machine < machines; machine++) {
            end = Math.max(end, free[at + machine]) + time[first + machine];
            into[machine] = end;
        }
        return cost(job, end);
    }

    /** Real times of all machines, from {@code times[at]} on, rounded down. */
    public void toTicks(long[] times, int at, int[] into) {
        for (int machine = 0; machine < machines; machine++) {
            into[machine] = (int) (tick == 1 ? times[at + machine] : times[at + machine] / tick);
        }
    }

    /** The earliest that the job can start on this machine. */
    public int head(int job, int machine) {
        int at = job * machines + machine;
        return release[job] + through[at] - time[at];
    }

    /** The job's time on the machines after this one. */
    public int tail(int job, int machine) {
        return through[(job + 1) * machines - 1] - through[job * machines + machine];
    }

    public double meanTime() {
        double sum = 0;
        for (int job = 0; job < jobs; job++) {
            sum += through[(job + 1) * machines - 1];
        }
        return sum / time.length;
    }
}
