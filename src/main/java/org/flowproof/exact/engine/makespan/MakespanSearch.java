package org.flowproof.exact.engine.makespan;

import static org.flowproof.exact.engine.shared.Scheduler.takingAll;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.function.LongUnaryOperator;
import org.flowproof.exact.engine.makespan.node.TwoEndedShop;
import org.flowproof.exact.engine.makespan.tree.Subtree;
import org.flowproof.exact.engine.makespan.tree.TreeDeal;
import org.flowproof.exact.engine.makespan.tree.TreePass;
import org.flowproof.exact.engine.makespan.tree.TreeSearchers;
import org.flowproof.exact.engine.shared.Checkpoint;
import org.flowproof.exact.engine.shared.EnginePart;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.exact.engine.shared.ProofSearch;
import org.flowproof.exact.engine.shared.ProofTask;
import org.flowproof.exact.engine.shared.Scheduler;
import org.flowproof.shop.PlainProblem;
import org.jspecify.annotations.Nullable;

/**
 * The engine for makespan. It works in rounds that grow. In each it estimates what the proof still needs: if that is
 * within reach the proof gets nearly the whole round, and otherwise most goes to better schedules and a higher bound.
 * Work is counted and not timed, so on one thread a run repeats exactly unless its time limit cuts a round short.
 */
public final class MakespanSearch implements ProofSearch {
    /** A proof is within reach if it needs at most so many rounds like the present one. */
    private static final int REACH = 48;

    /** With more jobs the estimate is mostly far too low, and the proof waits for a schedule. */
    private static final int MOST_JOBS_FORESEEN = 75;

    private static final long LONGEST_ROUND = 1L << 40;
    private static final long LONGEST_ADVANCE = 4_000_000_000L;

    private final ProofTask task;
    private final MakespanTuning tuning;
    private final TwoEndedShop shop;
    private final Incumbent incumbent;
    private final TreeSearchers searchers;
    private final MakespanImprover improver;
    private final SplittableRandom random;

    private final SecondSearch second;
    private final long nodesBefore;

    /** Absent until the tree has been dealt, and then the search for anything better than the incumbent. */
    private @Nullable TreePass proof;

    /** Whether the proof is within reach in the present round. */
    private boolean inReach;

    private long forSchedules;

    public MakespanSearch(ProofTask task, MakespanTuning tuning) {
        this(task, tuning, SecondSearch.NONE);
    }

    public MakespanSearch(ProofTask task, MakespanTuning tuning, SecondSearch second) {
        this.second = second;
        this.task = task;
        this.tuning = tuning;
        incumbent = task.incumbent;
        shop = new TwoEndedShop(
                PlainProblem.of(task.instance), task.options.pinnedStart(), task.runs(EnginePart.EQUAL_JOBS));
        searchers = new TreeSearchers(shop, task, tuning.lanes(), tuning.turnWork());
        improver = new MakespanImprover(shop, task);
        random = new SplittableRandom(task.options.seed());
        Optional<Checkpoint.Saved> saved = task.resumed();
        nodesBefore = saved.map(Checkpoint.Saved::nodes).orElse(0L);
        if (saved.isPresent() && !saved.get().open().isEmpty()) {
            incumbent.raiseBound(saved.get().open().get(0)[0]);
            proof = new TreePass(
                    saved.get().open().stream().map(Subtree::decode).toList(), Long.MAX_VALUE);
        }
    }

    /** Searches the tree of another instance on behalf of a proof, for about this many estimated nanoseconds. */
    public static void runWithin(ProofTask outer, MakespanTuning tuning, Incumbent best, long work) {
        AtomicLong turns = new AtomicLong(work / tuning.turnWork());
        try (ProofTask task = outer.innerForABound(best)) {
            task.stopWhen(unused -> turns.decrementAndGet() < 0);
            task.run(new MakespanSearch(task, tuning));
        }
    }

    @Override
    public void run() {
        task.scheduler.run(EnginePart.TREE, this::runRounds);
    }

    private void runRounds() {
        incumbent.raiseBound(shop.toCost(searchers.rootBound()));
        task.scheduler.run(EnginePart.BEAM, improver::start);
        if (!searchers.addWorkers(1)) {
            return;
        }
        boolean keepsItsTree = proof != null;
        List<Subtree> tree = proof != null ? proof.open() : TreeDeal.subtreesOf(shop, task, searchers);
        addParts(tree);
        TreePass pass = new TreePass(tree, Long.MAX_VALUE);
        long costAtStart = incumbent.cost();
        long costOfEstimate = -1;
        double needed = 0;
        for (long round = tuning.firstRound();
                !pass.isDone();
                round = Math.min(LONGEST_ROUND, round + 1 + round * 2 / 3)) {
            // The ends are chosen under the limit of the moment, so a young pass is better begun again under a new one.
            if (!keepsItsTree && incumbent.cost() < costAtStart) {
                pass = new TreePass(tree, Long.MAX_VALUE);
                costAtStart = incumbent.cost();
            }
            proof = pass;
            double timeLeft = task.scheduler.workUntilTheLimit();
            long work = (long) Math.max(1, Math.min((double) round, 0.8 * timeLeft));
            // A sample is mostly too low and now and then far too high, so the earlier ones count too.
            double sample = searchers.estimate(pass, Math.min(work / 32, 20_000_000), random);
            needed = incumbent.cost() == costOfEstimate ? (needed + sample) / 2 : sample;
            costOfEstimate = incumbent.cost();
            second.consider(needed, round);
            inReach = needed <= Math.min((double) REACH * (double) round, 1.5 * timeLeft);
            task.scheduler.runRound(work);
            keepsItsTree |= inReach && pass.work() > needed / 8 && pass.work() > 100 * tuning.firstRound();
        }
        incumbent.raiseBound(incumbent.cost());
    }

    /** What the scheduler gives each part in a round. */
    private void addParts(List<Subtree> tree) {
        Scheduler scheduler = task.scheduler;
        BoundLadder ladder = new BoundLadder(
                shop, incumbent, searchers, tree, 4 * tuning.firstRound() + 64L * shop.jobs * shop.machines);
        LastJobs lastJobs = new LastJobs(task, tuning);
        LongUnaryOperator forBound = work -> inReach ? work / 64 : ladder.isStuck() ? work / 16 : work / 4;
        scheduler.addToRounds(
                EnginePart.TREE,
                (work, left) -> {
                    long whenInReach = shop.jobs > MOST_JOBS_FORESEEN ? work / 3 + 1 : work - work / 8;
                    long forProof = inReach ? whenInReach : work / 16 + 1;
                    forSchedules = work - forProof - forBound.applyAsLong(work);
                    return forProof;
                },
                takingAll(this::advance));
        scheduler.addToRounds(
                EnginePart.RISING_TARGETS, (work, left) -> forBound.applyAsLong(work), takingAll(ladder::climb));
        scheduler.addToRounds(
                EnginePart.LAST_JOBS, (work, left) -> shop.hasReleases ? work / 2 : 0, takingAll(lastJobs::search));
        boolean hasBeams = shop.jobs > tuning.mostJobsWithoutBeams();
        if (hasBeams) {
            addHeuristic(EnginePart.BEAM, 0.3, improver::searchWhole);
            addHeuristic(EnginePart.END_BEAMS, 0.35, improver::rebuildEnds);
            addHeuristic(EnginePart.WINDOW_BEAMS, 0.25, improver::rebuildWindows);
        }
        addHeuristic(EnginePart.ITERATED_GREEDY, hasBeams ? 0.1 : 0.5, improver::polish);
    }

    private void addHeuristic(EnginePart part, double share, LongConsumer turn) {
        task.scheduler.addToRounds(part, (work, left) -> (long) (share * (double) forSchedules), takingAll(turn));
    }

    private void advance(long work) {
        TreePass pass = Objects.requireNonNull(proof);
        for (long left = work; left > 0 && !pass.isDone(); left -= LONGEST_ADVANCE) {
            searchers.advance(pass, Math.min(left, LONGEST_ADVANCE));
            if (pass.isDone()) {
                incumbent.raiseBound(incumbent.cost());
            } else if (task.isSaveDue()) {
                save();
            }
        }
    }

    /** Before the tree is dealt there is nothing to save, and an earlier checkpoint stays. */
    @Override
    public void save() {
        TreePass pass = proof;
        if (pass != null || incumbent.isProved()) {
            task.save(
                    nodes(),
                    () -> pass == null
                            ? List.of()
                            : pass.open().stream()
                                    .map(subtree -> subtree.encode(incumbent.bound()))
                                    .toList());
        }
    }

    @Override
    public long nodes() {
        return nodesBefore + searchers.nodes() + improver.nodes() + second.nodes();
    }
}
