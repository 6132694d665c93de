package org.flowproof.exact.engine.shared;

import java.util.Arrays;
import org.flowproof.shop.Branchless;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Job;

/** An instance in flat arrays, exactly, with its clock moved so that the first job is released at 0. */
public final class FlatShop {
    /** The cost of what has been ruled out. It exceeds every real cost, and one can be added to it twice. */
    public static final long DEAD = (1L << 61) + 1;

    private static final int OUTLIER = 16;

    public final int jobs;
    public final int machines;

    /** By job, then machine. */
    public final long[] time;

    public final long[] release;
    public final long[] due;
    public final long[] weight;
    public final long totalWeight;
    public final boolean hasReleases;
    private final long[] endAlone;
    private final double typicalTime;

    public FlatShop(Instance instance) {
        jobs = instance.jobCount();
        machines = instance.machineCount();
        time = new long[jobs * machines];
        release = new long[jobs];
        due = new long[jobs];
        weight = new long[jobs];
        endAlone = new long[jobs];
        long origin = Long.MAX_VALUE;
        for (Job job : instance.jobs()) {
            origin = Math.min(origin, job.release());
        }
        long weights = 0;
        boolean released = false;
        for (int i = 0; i < jobs; i++) {
            Job job = instance.chargedJobs().get(i);
            System.arraycopy(job.times(), 0, time, i * machines, machines);
            release[i] = job.release() - origin;
            due[i] = job.due() - origin;
            weight[i] = job.weight();
            endAlone[i] = release[i] + Arrays.stream(job.times()).sum();
            weights += weight[i];
            released |= release[i] > 0;
        }
        totalWeight = weights;
        hasReleases = released;
        typicalTime = typical(time);
    }

    /** The earliest that the job can end. */
    public long endAlone(int job) {
        return endAlone[job];
    }

    /** The mean of the times above 0, without the few that are many times the median. It is at least 1. */
    public double typicalTime() {
        return typicalTime;
    }

    private static double typical(long[] time) {
        long[] sorted = Arrays.stream(time).filter(one -> one > 0).sorted().toArray();
        return Arrays.stream(sorted)
                .filter(one -> one / OUTLIER <= sorted[sorted.length / 2])
                .asDoubleStream()
                .average()
                .orElse(1);
    }

    public long cost(int job, long completion) {
        return weight[job] * Branchless.max(0, completion - due[job]);
    }

    /** Runs the jobs in this order on machines that are free at {@code front}, updates that, and returns their cost. */
    public long appendAll(int[] order, long[] front) {
        long cost = 0;
        for (int job : order) {
            cost += append(job, front, 0, front);
        }
        return cost;
    }

    /** Runs a job on machines that are free at {@code free[at..]}, writes their new times, and returns its cost. */
    public long append(int job, long[] free, int at, long[] into) {
        long end = release[job];
        for (int machine = 0, first = job * machines; machine < machines; machine++) {
            end = Branchless.max(end, free[at + machine]) + time[first + machine];
            into[machine] = end;
        }
        return cost(job, end);
    }
}
