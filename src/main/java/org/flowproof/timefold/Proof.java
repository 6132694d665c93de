package org.flowproof.timefold;

import java.time.Duration;
import java.util.Optional;
import org.flowproof.exact.Outcome;
import org.flowproof.exact.PartOutcome;
import org.flowproof.exact.StopReason;
import org.jspecify.annotations.Nullable;

/**
 * Where {@link ExactPhase} leaves its result. Keep one in a plain field of the planning solution: Timefold's clones
 * share it, so it is current even when the phase improves nothing. Use a new one for each solve. Thread-safe.
 */
public final class Proof {
    /** What the phase can say of its schedule. */
    public enum Status {
        /** The solver ended before the phase did. */
        NOT_RUN,
        /** No order of the jobs costs less. */
        OPTIMAL,
        /** The search was stopped, and the optimum lies between the lower bound and the schedule's cost. */
        FEASIBLE,
        /** The solution's score is not the total weighted tardiness of the instance, so nothing is claimed. */
        SCORE_MISMATCH
    }

    private @Nullable Outcome outcome;
    private @Nullable PartOutcome part;
    private @Nullable String mismatch;
    private Duration elapsed = Duration.ZERO;

    public synchronized Status status() {
        if (outcome == null) {
            return mismatch == null ? Status.NOT_RUN : Status.SCORE_MISMATCH;
        }
        return outcome.isOptimal() ? Status.OPTIMAL : Status.FEASIBLE;
    }

    /** No schedule costs less. It is in the instance's integers, and 0 when there is no outcome. */
    public synchronized long lowerBound() {
        return outcome == null ? 0 : outcome.lowerBound();
    }

    public synchronized long nodes() {
        return outcome == null ? 0 : outcome.nodes();
    }

    /** The time in the exact method itself. */
    public synchronized Duration elapsed() {
        return elapsed;
    }

    /** The schedule and the stop reason too. Present when the status is optimal or feasible. */
    public synchronized Optional<Outcome> outcome() {
        return Optional.ofNullable(outcome);
    }

    /** What a phase with the property {@code part} found. One part bounds nothing, so {@link #lowerBound} is then 0. */
    public synchronized Optional<PartOutcome> part() {
        return Optional.ofNullable(part);
    }

    /** An order on which score and objective differ, with both values. */
    public synchronized Optional<String> mismatch() {
        return Optional.ofNullable(mismatch);
    }

    synchronized void clear() {
        outcome = null;
        part = null;
        mismatch = null;
        elapsed = Duration.ZERO;
    }

    synchronized void found(PartOutcome result, Duration time) {
        boolean whole = result.parts() == 1;
        StopReason reason = whole || !result.isClosed() ? result.stopReason() : StopReason.INTERRUPTED;
        outcome = new Outcome(result.schedule(), whole ? result.partBound() : 0, reason, result.nodes());
        part = whole ? null : result;
        elapsed = time;
    }

    synchronized void refuse(String disagreement) {
        outcome = null;
        part = null;
        mismatch = disagreement;
    }

    @Override
    public synchronized String toString() {
        if (outcome == null) {
            return mismatch == null ? status().name() : status() + ": " + mismatch;
        }
        return status() + ": cost " + outcome.schedule().cost() + ", lower bound " + lowerBound() + ", " + nodes()
                + " nodes";
    }
}
