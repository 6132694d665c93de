package org.flowproof.speed;

import java.time.Duration;
import org.flowproof.exact.Outcome;

/** One run of one contender. */
record Timing(TimedMethod contender, Outcome outcome, double seconds, Duration limit) {
    /** The time that ratios use: a run without a proof counts as the limit, and none counts as more. */
    double countedSeconds() {
        double limitSeconds = limit.toNanos() / 1e9;
        return outcome.isOptimal() ? Math.min(seconds, limitSeconds) : limitSeconds;
    }

    /** The share of the schedule's cost that the lower bound does not reach. */
    double gapPercent() {
        long cost = outcome.schedule().cost();
        return outcome.isOptimal() ? 0 : 100.0 * (double) (cost - outcome.lowerBound()) / (double) cost;
    }
}
