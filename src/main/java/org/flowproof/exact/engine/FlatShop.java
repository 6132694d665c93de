package org.flowproof.exact.engine;

import org.flowproof.shop.Instance;
import org.flowproof.shop.Job;

/** An instance in flat arrays, exactly, with its clock moved so that the first job is released at 0. */
final class FlatShop {
    final int jobs;
    final int machines;

    /** By job, then machine. */
    final long[] time;

    final long[] release;
    final long[] due;
    final long[] weight;
    final long totalWeight;
    final boolean hasReleases;

    FlatShop(Instance instance) {
        jobs = instance.jobCount();
        machines = instance.machineCount();
        time = new long[jobs * machines];
        release = new long[jobs];
        due = new long[jobs];
        weight = new long[jobs];
        long origin = Long.MAX_VALUE;
        for (Job job : instance.jobs()) {
            origin = Math.min(origin, job.release());
        }
        long weights = 0;
        boolean released = false;
        for (int i = 0; i < jobs; i++) {
            Job job = instance.job(i);
            System.arraycopy(job.times(), 0, time, i * machines, machines);
            release[i] = job.release() - origin;
            due[i] = job.due() - origin;
            weight[i] = job.weight();
            weights += weight[i];
            released |= release[i] > 0;
        }
        totalWeight = weights;
        hasReleases = released;
    }

    long cost(int job, long completion) {
        return weight[job] * max(0, completion - due[job]);
    }

    /** Runs a job on machines that are free at {@code free[at..]}, writes their new times, and returns its cost. */
    long append(int job, long[] free, int at, long[] into) {
        long end = release[job];
        for (int machine = 0, first = job * machines; machine < machines; machine++) {
            end = max(end, free[at + machine]) + time[first + machine];
            into[machine] = end;
        }
        return cost(job, end);
    }

    /** Java 17 compiles {@code Math.max} of longs to a branch, which a schedule's data mispredicts. */
    static long max(long a, long b) {
        long difference = a - b;
        return a - (difference & (difference >> 63));
    }

    static long min(long a, long b) {
        long difference = a - b;
        return b + (difference & (difference >> 63));
    }
}
