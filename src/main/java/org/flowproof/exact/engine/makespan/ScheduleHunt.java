package org.flowproof.exact.engine.makespan;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.flowproof.exact.engine.makespan.beam.BeamPass;
import org.flowproof.exact.engine.makespan.beam.BeamShape;
import org.flowproof.exact.engine.makespan.node.TwoEndedShop;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.exact.engine.shared.MemoryBudget;
import org.flowproof.exact.engine.shared.ProofTask;
import org.flowproof.exact.engine.shared.Workers;
import org.flowproof.heuristic.Budget;
import org.flowproof.heuristic.IteratedGreedy;
import org.flowproof.shop.Schedule;

/**
 * Looks for better schedules. Narrow beams try out which {@link BeamShape} suits the instance, wide ones use it, and
 * iterated greedy goes on from the best schedule so far.
 */
final class ScheduleHunt {
    static final double IG = 0.15;
    static final double EX = 0.3;
    static final double WIN = 0.25;
    static final int TIGHT = 1;
    private static final int TRIALS = 16;
    private static final int TRIALS_AT_ONCE = 4;

    private final TwoEndedShop shop;
    private final Incumbent incumbent;
    private final Workers workers;
    private final MemoryBudget memory;
    private final SplittableRandom random;
    private final AtomicLong nodes = new AtomicLong();
    private BeamShape shape;

    ScheduleHunt(TwoEndedShop shop, ProofTask task) {
        this.shop = shop;
        incumbent = task.incumbent();
        workers = task.workers();
        memory = task.memory();
        random = new SplittableRandom(task.options().seed());
        shape = BeamShape.usual(shop);
    }

    long nodes() {
        return nodes.get();
    }

    /** A beam of one node. */
    void start() {
        beam(workers, shape, 1, shop.pinnedMoves(), noLimit());
    }

    /** For about this many estimated nanoseconds. */
    void run(long work) {
        long path = BeamPass.workOfAPath(shop, shop.jobs);
        long trials = Math.min(TRIALS, (long) (EX * work) / path);
        for (long done = 0; done + TRIALS_AT_ONCE <= trials; done += TRIALS_AT_ONCE) {
            tryShapes((long) (EX * work) / path / trials);
        }
        long wide = (long) ((1 - EX - IG - WIN) * work) / path;
        long gap = longest() - shop.toLength(incumbent.bound());
        if (TIGHT > 0) {
            wide /= 2;
            beam(
                    workers,
                    shape,
                    wide,
                    shop.pinnedMoves(),
                    longest() - gap + 1 + (TIGHT == 2 ? random.nextLong(Math.max(1, gap)) : 0));
        }
        beam(workers, shape, wide, shop.pinnedMoves(), longest());
        windows((long) (WIN * work));
        polish((long) (IG * work));
    }

    /** They run under no limit, since a beam that dies tells nothing of its shape. */
    private void tryShapes(long width) {
        BeamShape[] shapes = new BeamShape[TRIALS_AT_ONCE];
        Arrays.setAll(shapes, trial -> shape.varied(random));
        long[] lengths = new long[TRIALS_AT_ONCE];
        workers.forEach(TRIALS_AT_ONCE, width * BeamPass.workOfAPath(shop, shop.jobs), (from, to) -> {
            for (int trial = from; trial < to; trial++) {
                lengths[trial] = beam(workers.alone(), shapes[trial], width, shop.pinnedMoves(), noLimit());
            }
        });
        int best = 0;
        for (int trial = 1; trial < TRIALS_AT_ONCE; trial++) {
            best = lengths[trial] < lengths[best] ? trial : best;
        }
        shape = shape.towards(shapes[best]);
    }

    /** Keeps both ends of the best schedule, and orders the jobs between them afresh. */
    private void windows(long work) {
        int open = shop.jobs - shop.pinnedMoves().length;
        int count = 8;
        long[] seeds = random.longs(count).toArray();
        workers.forEach(open < 4 ? 0 : count, work / count, (from, to) -> {
            for (int window = from; window < to; window++) {
                SplittableRandom own = new SplittableRandom(seeds[window]);
                int size = own.nextInt(open / 4, open * 3 / 4 + 1);
                int first = Math.max(
                        shop.jobs - open,
                        Math.min(shop.jobs - size, own.nextInt(shop.jobs - open - size / 2, shop.jobs - size / 2)));
                int[] order = shop.toSorted(incumbent.schedule()).order();
                int[] path = new int[shop.jobs - size];
                Arrays.setAll(
                        path,
                        i -> i < first
                                ? TwoEndedShop.move(order[i], TwoEndedShop.FRONT)
                                : TwoEndedShop.move(order[shop.jobs - 1 - (i - first)], TwoEndedShop.BACK));
                beam(
                        workers.alone(),
                        shape.varied(own),
                        work / count / BeamPass.workOfAPath(shop, size),
                        path,
                        longest());
            }
        });
    }

    /** Returns the makespan that it reached, if any. It is as wide as asked for, or as memory allows. */
    private long beam(Workers threads, BeamShape used, long wanted, int[] path, long limit) {
        int width = (int) Math.min(
                wanted, BeamPass.widest(shop, memory.limit() / 2 / (threads == workers ? 1 : workers.threads())));
        long bytes = BeamPass.bytes(shop, width);
        if (width == 0 || !memory.tryKeep(bytes)) {
            return Long.MAX_VALUE;
        }
        try {
            BeamPass pass = threads.allocate(bytes, () -> new BeamPass(shop, threads, used, width, limit));
            Optional<Schedule> found = pass.run(path);
            nodes.addAndGet(pass.nodes());
            found.ifPresent(incumbent::offer);
            return found.map(TwoEndedShop::makespan).orElse(Long.MAX_VALUE);
        } finally {
            memory.giveKept(bytes);
        }
    }

    private void polish(long work) {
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

    private long noLimit() {
        return shop.sorted.horizon() + 1;
    }
}
