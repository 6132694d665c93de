package org.flowproof.exact;

import org.flowproof.shop.Schedule;

/**
 * What an exact method found.
 *
 * @param schedule the best schedule
 * @param lowerBound no schedule costs less
 * @param stopReason {@link StopReason#PROVED} exactly when the bound equals the schedule's cost
 * @param nodes steps of the search, which each method counts in its own way
 */
public record Outcome(Schedule schedule, long lowerBound, StopReason stopReason, long nodes) {
    /** Refuses a bound below 0 or above the schedule's cost. */
    public Outcome {
        if (lowerBound < 0 || lowerBound > schedule.cost()) {
            throw new IllegalStateException("lower bound " + lowerBound + " is impossible: " + schedule);
        }
        if (lowerBound == schedule.cost()) {
            stopReason = StopReason.PROVED;
        } else if (stopReason == StopReason.PROVED) {
            throw new IllegalStateException("a proof was claimed with lower bound " + lowerBound + ", but " + schedule);
        }
    }

    /** Whether the bound has met the schedule's cost. */
    public boolean isOptimal() {
        return lowerBound == schedule.cost();
    }
}
