package org.flowproof.timefold.run;

import java.time.Duration;
import java.util.List;
import org.flowproof.shop.Schedule;

/**
 * What one run of a method found.
 *
 * @param schedule the best schedule
 * @param lowerBound no schedule costs less; 0 from a heuristic
 * @param end {@link RunEnd#PROVED} exactly when the bound equals the schedule's cost
 * @param nodes an exact method's steps of search
 * @param moves moves that a heuristic judged
 * @param elapsed all solving work, without Timefold's bootstrap
 * @param trace each new best cost, ending with the schedule's
 */
public record RunResult(
        Schedule schedule,
        long lowerBound,
        RunEnd end,
        long nodes,
        long moves,
        Duration elapsed,
        List<Improvement> trace) {
    /** Copies the trace. */
    public RunResult {
        trace = List.copyOf(trace);
        if (lowerBound == schedule.cost()) {
            end = RunEnd.PROVED;
        } else if (lowerBound > schedule.cost() || end == RunEnd.PROVED) {
            throw new IllegalStateException(
                    "a run ended as " + end.label() + " with lower bound " + lowerBound + ", but " + schedule);
        }
    }

    /** Whether the bound has met the schedule's cost. */
    public boolean isOptimal() {
        return lowerBound == schedule.cost();
    }

    /** The elapsed time in seconds. */
    public double seconds() {
        return (double) elapsed.toNanos() / 1e9;
    }
}
