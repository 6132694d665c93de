package org.flowproof.timefold;

import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import org.flowproof.shop.Job;

/** A job as a planning value. There is one object for each job of a {@link FlowShop}, shared by all its clones. */
public final class PlannedJob {
    @PlanningId
    private final int index;

    private final Job job;

    PlannedJob(int index, Job job) {
        this.index = index;
        this.job = job;
    }

    /** The job's number in the instance, from 0. */
    public int index() {
        return index;
    }

    /** The instance's job that this planning value stands for. */
    public Job job() {
        return job;
    }

    @Override
    public String toString() {
        return job.name();
    }
}
