package org.flowproof.study.model;

import org.flowproof.shop.Schedule;

/** The hard error: a schedule that the plain evaluation puts below a bound which exact search has claimed. */
public final class BelowBoundException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    public BelowBoundException(Run run, long bound) {
        this(run.method() + " with seed " + run.seed(), run.schedule().orElseThrow(), bound);
    }

    public BelowBoundException(String finder, Schedule schedule, long bound) {
        super(finder + " is below the proved lower bound "
                + schedule.instance().units().cost(bound).toPlainString() + " of "
                + schedule.instance().name() + ", so that bound is wrong: " + schedule);
    }
}
