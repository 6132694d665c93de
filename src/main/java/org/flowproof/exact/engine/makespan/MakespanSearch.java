package org.flowproof.exact.engine.makespan;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.flowproof.exact.engine.makespan.node.TwoEndedShop;
import org.flowproof.exact.engine.makespan.tree.Subtree;
import org.flowproof.exact.engine.makespan.tree.TreeDeal;
import org.flowproof.exact.engine.makespan.tree.TreePass;
import org.flowproof.exact.engine.makespan.tree.TreeSearchers;
import org.flowproof.exact.engine.shared.Checkpoint;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.exact.engine.shared.ProofSearch;
import org.flowproof.exact.engine.shared.ProofTask;
import org.jspecify.annotations.Nullable;

/**
 * The engine for makespan. It works in rounds that grow. In each it estimates what the proof still needs: if that is
 * within reach the proof gets nearly the whole round, and otherwise most goes to better schedules and a higher bound.
 * Work is counted and not timed, so on one thread a run repeats exactly unless its time limit cuts a round short.
 */
public final class MakespanSearch implements ProofSearch {
    /** A proof is within reach if it needs at most so many rounds like the present one. */
    private static final int REACH = 48;

    private static final long LONGEST_ROUND = 1L << 40;
    private static final long WORK_BETWEEN_SAVES = 4_000_000_000L;

    private final ProofTask task;
    private final MakespanTuning tuning;
    private final TwoEndedShop shop;
    private final Incumbent incumbent;
    private final TreeSearchers searchers;
    private final ScheduleHunt hunt;
    private final SplittableRandom random;
    private final long startNanos = System.nanoTime();
    private final long nodesBefore;

    /** Absent until the tree has been dealt, and then the search for anything better than the incumbent. */
    private @Nullable TreePass proof;

    public MakespanSearch(ProofTask task, MakespanTuning tuning) {
        this.task = task;
        this.tuning = tuning;
        incumbent = task.incumbent();
        shop = new TwoEndedShop(task.instance(), task.options().pinnedStart());
        searchers = new TreeSearchers(shop, task, tuning.lanes(), tuning.turnWork());
        hunt = new ScheduleHunt(shop, task);
        random = new SplittableRandom(task.options().seed());
        Optional<Checkpoint.Saved> saved = task.resume();
        nodesBefore = saved.map(Checkpoint.Saved::nodes).orElse(0L);
        if (saved.isPresent() && !saved.get().open().isEmpty()) {
            incumbent.raiseBound(saved.get().open().get(0)[0]);
            proof = new TreePass(
                    saved.get().open().stream().map(Subtree::decode).toList(), Long.MAX_VALUE);
        }
    }

    @Override
    public void run() {
        incumbent.raiseBound(shop.toCost(searchers.rootBound()));
        if (tuning.heuristics()) {
            hunt.start();
        }
        if (!searchers.hire(1)) {
            return;
        }
        boolean keepsItsTree = proof != null;
        List<Subtree> tree = proof != null ? proof.open() : TreeDeal.subtreesOf(shop, task, searchers);
        BoundLadder ladder = new BoundLadder(
                shop, incumbent, searchers, tree, 4 * tuning.firstRound() + 64L * shop.jobs * shop.machines);
        LastJobs lastJobs = new LastJobs(task, tuning);
        TreePass pass = new TreePass(tree, Long.MAX_VALUE);
        proof = pass;
        long costAtStart = incumbent.cost();
        long costOfEstimate = -1;
        double needed = 0;
        long done = 0;
        for (long round = tuning.firstRound();
                !pass.isDone();
                round = Math.min(LONGEST_ROUND, round + 1 + round * 2 / 3)) {
            // The ends are chosen under the limit of the moment, so a young pass is better begun again under a new one.
            if (!keepsItsTree && incumbent.cost() < costAtStart) {
                pass = new TreePass(tree, Long.MAX_VALUE);
                proof = pass;
                costAtStart = incumbent.cost();
            }
            double timeLeft = workUntilTheLimit(done);
            long work = (long) Math.max(1, Math.min((double) round, 0.8 * timeLeft));
            // A sample is mostly too low and now and then far too high, so the earlier ones count too.
            double sample = searchers.estimate(pass, Math.min(work / 32, 20_000_000), random);
            needed = incumbent.cost() == costOfEstimate ? (needed + sample) / 2 : sample;
            costOfEstimate = incumbent.cost();
            boolean inReach = needed <= Math.min((double) REACH * (double) round, 1.5 * timeLeft);
            long forProof = inReach ? work - work / 8 : work / 16 + 1;
            long forBound = inReach ? work / 64 : ladder.isStuck() ? work / 16 : work / 4;
            advance(pass, forProof);
            keepsItsTree |= inReach && pass.work() > needed / 8 && pass.work() > 100 * tuning.firstRound();
            if (!pass.isDone()) {
                ladder.climb(forBound);
                if (shop.hasReleases) {
                    lastJobs.search(work / 2);
                }
                save();
                if (tuning.heuristics()) {
                    hunt.run(work - forProof - forBound);
                }
            }
            done += work;
        }
        incumbent.raiseBound(incumbent.cost());
    }

    private void advance(TreePass pass, long work) {
        for (long left = work; left > 0 && !pass.isDone(); left -= WORK_BETWEEN_SAVES) {
            searchers.advance(pass, Math.min(left, WORK_BETWEEN_SAVES));
        }
    }

    /** At the speed so far. It is too early to tell that in the first second. */
    private double workUntilTheLimit(long done) {
        double elapsed = (double) (System.nanoTime() - startNanos);
        double speed = elapsed < 1e9 ? task.workers().threads() : (double) done / elapsed;
        return task.options()
                .timeLimit()
                .map(limit -> Math.max(1e7, speed * (1e9 * (double) limit.toSeconds() + limit.toNanosPart() - elapsed)))
                .orElse(Double.POSITIVE_INFINITY);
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
        return nodesBefore + searchers.nodes() + hunt.nodes();
    }
}
