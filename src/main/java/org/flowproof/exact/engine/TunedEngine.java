package org.flowproof.exact.engine;

import java.util.List;
import org.flowproof.exact.ExactSolver;
import org.flowproof.exact.Outcome;
import org.flowproof.exact.PartOutcome;
import org.flowproof.exact.Progress;
import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.StopReason;
import org.flowproof.exact.engine.groups.GroupSearch;
import org.flowproof.exact.engine.makespan.MakespanSearch;
import org.flowproof.exact.engine.makespan.MakespanTuning;
import org.flowproof.exact.engine.rules.DeadlineConflict;
import org.flowproof.exact.engine.rules.RuleSearch;
import org.flowproof.exact.engine.shared.Checkpoint;
import org.flowproof.exact.engine.shared.EnginePart;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.exact.engine.shared.ProofSearch;
import org.flowproof.exact.engine.shared.ProofTask;
import org.flowproof.exact.engine.tardiness.lattice.Tuning;
import org.flowproof.heuristic.Construction;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Internal;
import org.flowproof.shop.ObjectiveKind;

/** The method {@code exact}. {@code docs/engine.md} explains how it works. */
public final class TunedEngine implements ExactSolver {
    /** The split version of parts whose options name no other. Parts fit together only if theirs is the same. */
    public static final int SPLIT_VERSION = 1;

    private final Tuning tuning;
    private final MakespanTuning makespanTuning;

    /** An engine holds no state, so one may serve many searches, also side by side. */
    public TunedEngine() {
        this(Tuning.DEFAULT);
    }

    /** For tests. */
    @Internal
    public TunedEngine(Tuning tuning) {
        this(tuning, MakespanTuning.DEFAULT);
    }

    /** For tests and benchmarks. */
    @Internal
    public TunedEngine(Tuning tuning, MakespanTuning makespanTuning) {
        this.tuning = tuning;
        this.makespanTuning = makespanTuning;
    }

    @Override
    public Outcome solve(Instance instance, SolveOptions options) {
        PartOutcome whole = solvePart(instance, options, 0, 1);
        return new Outcome(whole.schedule(), whole.partBound(), whole.stopReason(), whole.nodes());
    }

    /** Searches one of several independent parts of a proof. Parts count from 0. */
    public PartOutcome solvePart(Instance instance, SolveOptions options, int part, int parts) {
        if (part < 0 || part >= parts) {
            throw new BadInputException("there is no part " + part + " of " + parts + "; parts count from 0");
        }
        Incumbent incumbent =
                new Incumbent(Construction.edd(instance), options.progress(), parts == 1, options.pinnedStart());
        try (ProofTask task = new ProofTask(
                incumbent, options, new ProofTask.Portion(part, parts), tuning.parts(), tuning.chunkWork())) {
            options.checkpoint().ifPresent(file -> {
                Checkpoint checkpoint =
                        new Checkpoint(file, instance, part, parts, options, new OldCheckpoints(task, tuning));
                task.resumeFrom(checkpoint.load());
                task.saveTo(checkpoint::keep);
            });
            ProofSearch search = searchFor(task);
            StopReason reason = task.run(search);
            options.progress().searchEnded(task.scheduler.report());
            // A part's bound may pass a schedule that came from another part. The whole search's may not.
            long bound = parts == 1 ? incumbent.bound() : Math.min(incumbent.bound(), incumbent.limit());
            return new PartOutcome(part, parts, incumbent.schedule(), bound, reason, search.nodes());
        }
    }

    /**
     * For an instance that is proved {@link Outcome#isInfeasible infeasible}: the names of a few jobs whose hard deadlines
     * cannot all be kept, even if no other job has one. None can be spared from them, unless the options stop it or a search
     * for fewer is too long. It is empty if the pinned start alone breaks a precedence.
     */
    public List<String> conflictingJobs(Instance instance, SolveOptions options) {
        Incumbent start = new Incumbent(Construction.edd(instance), Progress.NONE, false, options.pinnedStart());
        try (ProofTask task =
                new ProofTask(start, options, ProofTask.Portion.WHOLE, tuning.parts(), tuning.chunkWork())) {
            return DeadlineConflict.of(task, tuning).stream()
                    .map(job -> instance.job(job).name())
                    .toList();
        }
    }

    private ProofSearch searchFor(ProofTask task) {
        if (task.instance.hasRules()) {
            EnginePart.LAYERED_SEARCH.validity.require(task.instance, "the method exact");
            return new RuleSearch(task, tuning);
        }
        return switch (ObjectiveKind.of(task.instance)) {
            case SUM -> new GroupSearch(task, tuning);
            case MAKESPAN -> new MakespanSearch(task, makespanTuning, new LayeredHandover(task, tuning));
        };
    }
}
