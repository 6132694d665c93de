package org.flowproof.exact.paper;

import org.flowproof.shop.Instance;
import org.flowproof.shop.Job;

/** An instance's numbers in arrays, indexed by job. */
final class JobTable {
    final int machines;
    final long[][] times;
    final long[] release;
    private final long[] due;
    private final long[] weight;

    JobTable(Instance instance) {
        machines = instance.machineCount();
        times = instance.jobs().stream().map(Job::times).toArray(long[][]::new);
        release = instance.jobs().stream().mapToLong(Job::release).toArray();
        due = instance.chargedJobs().stream().mapToLong(Job::due).toArray();
        weight = instance.chargedJobs().stream().mapToLong(Job::weight).toArray();
    }

    /**
     * Runs a job on machines that are free at the times {@code before}, and returns what it is charged. The times
     * at which it leaves them go to {@code after}, which may be the same array.
     */
    long run(int job, long[] before, long[] after) {
        long[] own = times[job];
        long time = release[job];
        for (int machine = 0; machine < own.length; machine++) {
            time = Math.max(time, before[machine]) + own[machine];
            after[machine] = time;
        }
        return cost(job, time);
    }

    long cost(int job, long completion) {
        return weight[job] * Math.max(0, completion - due[job]);
    }
}
