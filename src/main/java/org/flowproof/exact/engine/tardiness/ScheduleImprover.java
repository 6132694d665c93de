package org.flowproof.exact.engine.tardiness;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.exact.engine.shared.ProofTask;
import org.flowproof.exact.engine.tardiness.beam.BeamSeries;
import org.flowproof.exact.engine.tardiness.bound.CoarseShop;
import org.flowproof.exact.engine.tardiness.lattice.GreedyWalks;
import org.flowproof.exact.engine.tardiness.lattice.Tuning;
import org.flowproof.shop.Schedule;
import org.jspecify.annotations.Nullable;

/** Looks for better schedules of a large instance: by beams, by solving windows exactly, and by iterated greedy. */
final class ScheduleImprover {
    private static final int FIRST_WINDOW = 14;
    private static final int SMALLEST_WINDOW = 6;
    private static final int LARGEST_WINDOW = 25;

    /** A round's work for windows is spread over about so many. */
    private static final int WINDOWS_OF_A_ROUND = 48;

    private static final long LEAST_WINDOW_WORK = 4_000_000;
    private static final double FOR_WINDOWS = 0.1;

    private final FlatShop shop;
    private final ProofTask task;
    private final Tuning tuning;
    private final Incumbent incumbent;
    private final GreedyWalks walks;
    private final SplittableRandom random;
    private final @Nullable BeamSeries beams;
    private long bestOfBeams = Long.MAX_VALUE;
    private int windowSize = FIRST_WINDOW;

    ScheduleImprover(CoarseShop coarse, ProofTask task, Tuning tuning) {
        this.task = task;
        this.tuning = tuning;
        shop = coarse.exact;
        incumbent = task.incumbent();
        random = new SplittableRandom(task.options().seed());
        walks = new GreedyWalks(
                coarse, incumbent, task.workers(), tuning, task.options().withSeed(random.nextLong()));
        beams = task.memory().trySpare(BeamSeries.bytes(shop))
                ? new BeamSeries(shop, incumbent.schedule().order(), task.workers(), task.memory())
                : null;
    }

    /** Beams get most of the work while they come near the best schedule. */
    void run(long work) {
        boolean beamsLead = beams != null
                && (beams.isLearning()
                        || bestOfBeams - incumbent.cost() <= (incumbent.cost() - incumbent.bound()) / 16);
        long forWindows = (long) (FOR_WINDOWS * (double) work);
        long left = work - forWindows - runBeams(beamsLead ? work / 4 * 3 : work / 4);
        solveWindows(forWindows);
        walks.run(left);
    }

    /** Returns the work that they took. */
    private long runBeams(long work) {
        long spent = 0;
        while (beams != null && !beams.isExhausted() && beams.widthFor(work - spent) > 0) {
            int width = beams.widthFor(work - spent);
            Schedule found = Schedule.of(task.instance(), beams.run(width));
            bestOfBeams = Math.min(bestOfBeams, found.cost());
            incumbent.offer(found);
            spent += beams.work(width);
        }
        return spent;
    }

    /** Windows grow while they are solved with work to spare. */
    private void solveWindows(long work) {
        long each = Math.max(LEAST_WINDOW_WORK, work / WINDOWS_OF_A_ROUND);
        int sideBySide = task.workers().threads();
        for (long left = work; left > each; ) {
            int size = Math.min(windowSize, shop.jobs);
            int[] starts = random.ints(sideBySide, -size / 2, shop.jobs - size / 2)
                    .map(start -> Math.max(0, Math.min(shop.jobs - size, start)))
                    .toArray();
            long[] spent = new long[sideBySide];
            task.workers()
                    .onThreads(sideBySide, turn -> spent[turn] = solveWindow(starts[turn], size, each, sideBySide));
            long most = Arrays.stream(spent).max().orElseThrow();
            left -= sideBySide * (most + LEAST_WINDOW_WORK / 8 + 20L * shop.time.length);
            windowSize = Math.max(
                    SMALLEST_WINDOW, Math.min(LARGEST_WINDOW, size + (most > each ? -1 : most < each / 2 ? 1 : 0)));
        }
    }

    private long solveWindow(int from, int size, long work, int sideBySide) {
        Schedule best = incumbent.schedule();
        int[] order = best.order();
        int[] inside = Arrays.copyOfRange(order, from, from + size);
        int[] following = Arrays.copyOfRange(order, from + size, order.length);
        long[] front = new long[shop.machines];
        shop.appendAll(Arrays.copyOf(order, from), front);
        Window window = new Window(shop, inside, front);
        shop.appendAll(inside, front);
        if (following.length > 0) {
            // The late jobs up to the next that waits for its release are those that an earlier end would help.
            long[] free = front.clone();
            long lateWeight = 1;
            for (int next = 0; next < following.length && shop.release[following[next]] <= free[0]; next++) {
                lateWeight += shop.append(following[next], free, 0, free) > 0 ? shop.weight[following[next]] : 0;
            }
            window.before(following, front, lateWeight, (long) shop.typicalTime());
        }
        InnerSearch search = new InnerSearch(task, tuning, sideBySide);
        System.arraycopy(window.solve(search, 0, work), 0, order, from, size);
        incumbent.offer(Schedule.of(task.instance(), order));
        return search.work();
    }
}
