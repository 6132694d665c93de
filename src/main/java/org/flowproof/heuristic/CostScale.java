package org.flowproof.heuristic;

import java.util.Arrays;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Job;

/** The unit in which temperatures are stated, so that one setting suits minutes and microseconds alike. */
public final class CostScale {
    private CostScale() {}

    /** What it costs to delay a late job of mean weight by an operation of mean length. */
    public static double of(Instance instance) {
        double weights = 0;
        double work = 0;
        for (Job job : instance.chargedJobs()) {
            weights += (double) job.weight();
            work += (double) Arrays.stream(job.times()).sum();
        }
        double jobs = instance.jobCount();
        return (weights / jobs) * (work / (jobs * instance.machineCount()));
    }
}
