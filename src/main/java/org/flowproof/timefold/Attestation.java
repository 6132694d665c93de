package org.flowproof.timefold;

import java.time.Duration;
import java.util.Arrays;
import org.flowproof.exact.Outcome;
import org.flowproof.exact.PartOutcome;
import org.flowproof.exact.StopReason;
import org.flowproof.shop.Objective;
import org.flowproof.shop.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * All that a {@link Proof} says of one solution.
 *
 * @param outcome absent for a plan without jobs, and after a trip through JSON
 */
record Attestation(
        Proof.Status status,
        long lowerBound,
        long nodes,
        Duration elapsed,
        @Nullable Objective objective,
        int pinnedJobs,
        @Nullable Outcome outcome,
        @Nullable PartOutcome part,
        @Nullable String mismatch) {
    static final Attestation NONE = bare(Proof.Status.NOT_RUN, null);
    static final Attestation NO_JOBS = bare(Proof.Status.OPTIMAL, null);

    private static Attestation bare(Proof.Status status, @Nullable String mismatch) {
        return new Attestation(status, 0, 0, Duration.ZERO, null, 0, null, null, mismatch);
    }

    static Attestation ofMismatch(String disagreement) {
        return bare(Proof.Status.SCORE_MISMATCH, disagreement);
    }

    static Attestation of(PartOutcome result, int pinnedJobs, Duration elapsed) {
        boolean whole = result.parts() == 1;
        StopReason reason = whole || !result.isClosed() ? result.stopReason() : StopReason.INTERRUPTED;
        Outcome outcome = new Outcome(result.schedule(), whole ? result.partBound() : 0, reason, result.nodes());
        return of(outcome, whole ? null : result, pinnedJobs, elapsed);
    }

    private static Attestation of(Outcome outcome, @Nullable PartOutcome part, int pinnedJobs, Duration elapsed) {
        return new Attestation(
                outcome.isOptimal() ? Proof.Status.OPTIMAL : Proof.Status.FEASIBLE,
                outcome.lowerBound(),
                outcome.nodes(),
                elapsed,
                outcome.schedule().instance().objective(),
                pinnedJobs,
                outcome,
                part,
                null);
    }

    /** What follows for another order of the same instance. The bound holds for it if it keeps the pinned start. */
    Attestation about(int[] order) {
        if (outcome == null || Arrays.equals(order, outcome.schedule().order())) {
            return this;
        }
        int[] proved = outcome.schedule().order();
        if (order.length < proved.length || !Arrays.equals(order, 0, pinnedJobs, proved, 0, pinnedJobs)) {
            return NONE;
        }
        StopReason reason = outcome.isOptimal() ? StopReason.INTERRUPTED : outcome.stopReason();
        Schedule other = Schedule.of(outcome.schedule().instance(), order);
        return of(new Outcome(other, lowerBound, reason, nodes), part, pinnedJobs, elapsed);
    }
}
