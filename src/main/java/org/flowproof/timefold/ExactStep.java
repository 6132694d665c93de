package org.flowproof.timefold;

import ai.timefold.solver.core.api.score.Score;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.flowproof.exact.PartOutcome;
import org.flowproof.exact.Progress;
import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.StopReason;
import org.flowproof.heuristic.Construction;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Schedule;

/** One run of the exact phase: it audits the score, searches, assigns the result and writes the {@link Proof}. */
final class ExactStep<S> {

    private final SolverAccess<S> solver;
    private final FlowShopAdapter<S, ?> adapter;
    private final SolveOptions options;
    private final BiFunction<Instance, SolveOptions, PartOutcome> method;

    ExactStep(
            SolverAccess<S> solver,
            FlowShopAdapter<S, ?> adapter,
            SolveOptions given,
            BiFunction<Instance, SolveOptions, PartOutcome> method) {
        this.solver = solver;
        this.adapter = adapter;
        this.method = method;
        options = given.withStopRequest(new TerminationBridge(solver::isTerminated, given::stopRequested));
    }

    /** @param foreign whether the adapter is the user's, so that the score may not be the objective */
    void run(Proof proof, boolean foreign) {
        S solution = solver.workingSolution();
        Lineage own = proof.settled();
        Lineage best = own.begin();

        if (adapter.jobs(solution).isEmpty()) {
            Attestation finding = withoutJobs();
            own.end(finding, best, finding);
            return;
        }
        WorkingSequence<S, ?> working = new WorkingSequence<>(solver, adapter);
        int[] incoming = working.assigned();
        Attestation finding = find(working, foreign);
        own.end(finding, best, finding.about(incoming));
        working.keepScoreSpeedAboveZero();
    }

    private Attestation withoutJobs() {
        Score<?> score = solver.calculateScore();
        return adapter.agrees(score, 0)
                ? Attestation.NO_JOBS
                : refuse("the plan has no jobs, and so costs 0, but its score is " + score);
    }

    private Attestation find(WorkingSequence<S, ?> working, boolean foreign) {
        List<Integer> pinned = working.pinnedStart().isEmpty() ? options.pinnedStart() : working.pinnedStart();
        Optional<Schedule> start = working.schedule();
        Optional<Score<?>> partial = working.scoreWithoutSomeJobs();
        Supplier<Schedule> fallback = () ->
                start.orElseGet(() -> Construction.edd(working.instance())).startingWith(pinned);
        Optional<String> mismatch =
                foreign ? ScoreAudit.findMismatch(working, options::stopRequested) : Optional.empty();
        if (mismatch.isPresent()) {
            working.assign(fallback.get());
            return refuse(mismatch.get());
        }
        long startNanos = System.nanoTime();
        // An audit that was cut short backs no bound.
        PartOutcome outcome = foreign && options.stopRequested()
                ? new PartOutcome(0, 1, fallback.get(), 0, StopReason.INTERRUPTED, 0)
                : method.apply(working.instance(), searchOptions(working.instance(), start, pinned));
        Attestation finding = Attestation.of(outcome, pinned.size(), Duration.ofNanos(System.nanoTime() - startNanos));
        return working.assignAndCompare(outcome.schedule())
                .or(() -> partial.flatMap(score -> unbeaten(score, working.score())))
                .map(ExactStep::refuse)
                .orElse(finding);
    }

    private SolveOptions searchOptions(Instance instance, Optional<Schedule> start, List<Integer> pinned) {
        SolveOptions search = options.withPinnedStart(pinned)
                .withIncumbents(() -> Stream.concat(start.stream(), options.incumbent().stream())
                        .min(Comparator.comparingLong(Schedule::cost)));
        return options.progress() == Progress.NONE ? ProgressLog.addTo(search, instance, System::nanoTime) : search;
    }

    /** Timefold keeps an incoming solution that leaves jobs out, unless the complete one scores better. */
    @SuppressWarnings({"unchecked", "rawtypes"})
    private static Optional<String> unbeaten(Score partial, Score complete) {
        return partial.compareTo(complete) < 0
                ? Optional.empty()
                : Optional.of("the incoming solution leaves jobs unassigned and has the score " + partial
                        + ", which is no worse than " + complete + " for the best order found of all jobs");
    }

    /** Fetched only when there is something to say, since that starts the logging system. */
    static System.Logger logger() {
        return System.getLogger("org.flowproof.timefold.ExactPhase");
    }

    private static Attestation refuse(String mismatch) {
        logger().log(
                        System.Logger.Level.WARNING,
                        "Flowproof claims no proof, since the score is not its objective: " + mismatch);
        return Attestation.ofMismatch(mismatch);
    }
}
