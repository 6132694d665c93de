package org.flowproof.exact.engine.tardiness.lattice;

import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.exact.engine.shared.Workers;
import org.flowproof.exact.engine.tardiness.bound.CoarseShop;
import org.flowproof.exact.engine.tardiness.bound.OneMachineRules;
import org.flowproof.exact.engine.tardiness.single.Dynasearch;
import org.flowproof.heuristic.Budget;
import org.flowproof.heuristic.IteratedGreedy;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Schedule;

/** Iterated greedy from the best schedule, or {@link Dynasearch} on one machine, on as many threads as the work is worth. */
public final class GreedyWalks {
    /** With more, a single descent takes seconds. */
    private static final int MOST_JOBS_FOR_DYNASEARCH = 1000;

    private final CoarseShop shop;
    private final Incumbent incumbent;
    private final Instance instance;
    private final Instance heldBack;
    private final Workers workers;
    private final long chunkWork;
    private final boolean dynasearch;
    private long seed;

    public GreedyWalks(CoarseShop shop, Incumbent incumbent, Workers workers, Tuning tuning, SolveOptions options) {
        this.shop = shop;
        this.incumbent = incumbent;
        this.workers = workers;
        chunkWork = tuning.chunkWork();
        dynasearch = shop.jobs <= MOST_JOBS_FOR_DYNASEARCH && OneMachineRules.applyToEveryJob(shop.exact, options);
        seed = options.seed();
        instance = incumbent.schedule().instance();
        heldBack = HeldBack.behind(options.pinnedStart(), instance);
    }

    /** Roughly the nanoseconds of one move. */
    public static long moveWork(CoarseShop shop) {
        return 20 + shop.machines * (6L + shop.jobs / 8);
    }

    /** For about this many estimated nanoseconds. */
    public void run(long work) {
        int walkers = (int) Math.max(1, Math.min(workers.threads(), work / 8 / chunkWork));
        long firstSeed = seed;
        seed += walkers;
        Schedule start = Schedule.of(heldBack, incumbent.schedule().order());
        workers.forEach(walkers, work / walkers, (walker, next) -> {
            if (dynasearch) {
                int[] found = new Dynasearch(shop.exact, start.order())
                        .improve(work / walkers, firstSeed + walker, workers::poll);
                incumbent.offer(Schedule.of(instance, found));
                return;
            }
            Budget budget = new Budget(work / walkers / moveWork(shop), workers::pollAndGoOn);
            IteratedGreedy.improve(
                    start, firstSeed + walker, budget, found -> incumbent.offer(Schedule.of(instance, found.order())));
        });
    }
}
