package org.flowproof.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.util.ArrayList;
import java.util.List;

/** The model's only entity: the order in which the jobs pass every machine. */
@PlanningEntity
public class JobSequence {
    /** The name of the list variable, for Timefold's change notifications. */
    public static final String VARIABLE = "jobs";

    @PlanningListVariable
    private List<PlannedJob> jobs = new ArrayList<>();

    /** The live list. A phase that edits it must tell the score director. */
    public List<PlannedJob> getJobs() {
        return jobs;
    }

    /** For Timefold, which changes the list in place. */
    public void setJobs(List<PlannedJob> jobs) {
        this.jobs = jobs;
    }

    @Override
    public String toString() {
        return "sequence";
    }
}
