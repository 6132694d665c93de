package org.flowproof.exact.engine.makespan;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import org.flowproof.exact.engine.makespan.beam.BeamPass;
import org.flowproof.exact.engine.makespan.beam.BeamShape;
import org.flowproof.exact.engine.makespan.beam.BeamStart;
import org.flowproof.exact.engine.makespan.node.TwoEndedShop;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.exact.engine.shared.MemoryBudget;
import org.flowproof.exact.engine.shared.ProofTask;
import org.flowproof.exact.engine.shared.Workers;
import org.flowproof.heuristic.Budget;
import org.flowproof.heuristic.IteratedGreedy;
import org.flowproof.shop.Schedule;

/**
 * Looks for better schedules, by beams over the whole order and over parts of the best one.
 * Iterated greedy goes on from there.
 */
final class MakespanImprover {
    private static final int AT_ONCE = 8;

    private final TwoEndedShop shop;
    private final Incumbent incumbent;
    private final Workers workers;
    private final MemoryBudget memory;
    private final SplittableRandom random;
    private final AtomicLong nodes = new AtomicLong();
    private final BeamShape shape;

    /** The latest schedule that was as good as the best. Rebuilding from it moves along plateaus. */
    private volatile Schedule latest;

    /** One use of beams, and how much less than foreseen they have cost in it, since they narrow or die early. */
    private static final class BeamUse {
        private double thrift = 1;

        synchronized double thrift() {
            return thrift;
        }

        synchronized void observe(double share) {
            thrift = Math.max(0.01, (thrift + share) / 2);
        }
    }

    private final BeamUse whole = new BeamUse();
    private final BeamUse ends = new BeamUse();
    private final BeamUse windows = new BeamUse();

    MakespanImprover(TwoEndedShop shop, ProofTask task) {
        this.shop = shop;
        incumbent = task.incumbent;
        workers = task.workers;
        memory = task.memory;
        random = new SplittableRandom(task.options.seed());
        shape = BeamShape.usual(shop);
        latest = incumbent.schedule();
    }

    long nodes() {
        return nodes.get();
    }

    /** A beam of one node. */
    void start() {
        long path = BeamPass.workOfAPath(shop, shop.jobs);
        beam(workers, new BeamUse(), shape, BeamStart.afresh(shop), path, shop.sorted.horizon() + 1);
    }

    /** For about this many estimated nanoseconds, as the methods that follow. */
    void searchWhole(long work) {
        long limit = random.nextBoolean() ? Math.min(longest(), justAboveTheBound()) : longest();
        beam(workers, whole, shape, BeamStart.afresh(shop), work, limit);
    }

    void rebuildEnds(long work) {
        rebuild(ends, work, (order, own) -> BeamStart.oneEnd(shop, order, own));
    }

    void rebuildWindows(long work) {
        rebuild(windows, work, (order, own) -> BeamStart.window(shop, order, own));
    }

    /** Runs a few beams side by side, each of which keeps some of the best schedule. */
    private void rebuild(BeamUse use, long work, BiFunction<int[], SplittableRandom, BeamStart> starts) {
        long[] seeds = random.longs(AT_ONCE).toArray();
        workers.forEach(seeds.length, work / seeds.length, (from, to) -> {
            for (int turn = from; turn < to; turn++) {
                SplittableRandom own = new SplittableRandom(seeds[turn]);
                Schedule base = latest.cost() == incumbent.cost() ? latest : incumbent.schedule();
                BeamStart start = starts.apply(shop.toSorted(base).order(), own);
                beam(workers.alone(), use, shape.varied(own), start, work / seeds.length, limitOfARebuild(own));
            }
        });
    }

    /**
     * The bound is often the optimum. A beam that may lose no more than that allows spends all its width on the few ways to get
     * there. Other beams aim between the two, at any gain, or at an equal schedule, which moves the search along a plateau.
     */
    private long limitOfARebuild(SplittableRandom own) {
        long longest = longest();
        long least = Math.min(longest, justAboveTheBound());
        double draw = own.nextDouble();
        return draw < 0.3 ? least : draw < 0.6 ? own.nextLong(least, longest + 1) : draw < 0.8 ? longest : longest + 1;
    }

    private long justAboveTheBound() {
        return shop.toLength(incumbent.bound()) + 1;
    }

    /** It is as wide as the work and the memory allow. */
    private void beam(Workers threads, BeamUse use, BeamShape used, BeamStart start, long work, long limit) {
        long path = Math.max(1, BeamPass.workOfAPath(shop, shop.jobs - start.path().length));
        long room = memory.limit() / 2 / workers.threads() * threads.threads();
        int width = (int) Math.min((double) work / (use.thrift() * (double) path), BeamPass.widest(shop, room));
        long bytes = BeamPass.bytes(shop, width);
        if (width == 0 || !memory.tryKeep(bytes)) {
            return;
        }
        try {
            BeamPass pass = threads.allocate(bytes, () -> new BeamPass(shop, threads, used, width, limit));
            Optional<Schedule> found = pass.run(start);
            nodes.addAndGet(pass.nodes());
            use.observe((double) pass.work() / (double) (width * path));
            found.ifPresent(incumbent::offer);
            latest = found.filter(schedule -> schedule.cost() == incumbent.cost())
                    .orElse(latest);
        } finally {
            memory.giveKept(bytes);
        }
    }

    void polish(long work) {
        long descent = 3L * shop.jobs * shop.jobs * shop.machines;
        int threads = (int) Math.min(workers.threads(), work / Math.max(descent, 200_000));
        if (threads == 0) {
            return;
        }
        long[] seeds = random.longs(threads).toArray();
        Schedule start = shop.toSorted(incumbent.schedule());
        workers.onThreads(threads, thread -> {
            Budget budget = new Budget(work / threads / (3L * shop.machines), workers::pollAndGoOn);
            IteratedGreedy.improve(start, seeds[thread], budget, better -> incumbent.offer(shop.toGiven(better)));
        });
    }

    private long longest() {
        return TwoEndedShop.makespan(incumbent.schedule());
    }
}
