package org.flowproof.exact.engine.tardiness;

import org.flowproof.exact.engine.shared.EnginePart;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.exact.engine.shared.ProofTask;
import org.flowproof.exact.engine.shared.SeededRuns;
import org.flowproof.exact.engine.shared.Workers;
import org.flowproof.exact.engine.tardiness.bound.CoarseShop;
import org.flowproof.exact.engine.tardiness.single.Dynasearch;
import org.flowproof.heuristic.Budget;
import org.flowproof.heuristic.IteratedGreedy;
import org.flowproof.heuristic.WindowAnnealing;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Schedule;

/** Iterated greedy from the best schedule, or {@link Dynasearch} on one machine, on as many threads as the work is worth. */
final class ParallelGreedy {
    /** With more, a single descent takes seconds. */
    private static final int MOST_JOBS_FOR_DYNASEARCH = 1000;

    private final CoarseShop shop;
    private final Incumbent incumbent;
    private final Instance instance;
    private final Instance withPins;
    private final Workers workers;
    private final SeededRuns runs;

    /** Which of the two it runs. */
    final EnginePart part;

    ParallelGreedy(CoarseShop shop, ProofTask task, long seed) {
        this.shop = shop;
        incumbent = task.incumbent;
        workers = task.workers;
        runs = new SeededRuns(workers, seed);
        part = shop.jobs <= MOST_JOBS_FOR_DYNASEARCH && task.runs(EnginePart.DYNASEARCH)
                ? EnginePart.DYNASEARCH
                : EnginePart.ITERATED_GREEDY;

        instance = task.instance;
        withPins = PinsAsReleases.behind(task.options.pinnedStart(), instance);
    }

    /** Roughly the nanoseconds of one move. */
    static long moveWork(CoarseShop shop) {
        return 20 + shop.machines * (6L + shop.jobs / 8);
    }

    /** For about this many estimated nanoseconds, as the next. */
    void anneal(long work) {
        runs.share(
                work,
                (seed, ownWork) -> new WindowAnnealing(incumbent.schedule(), seed)
                        .improve(incumbent::schedule, ownWork, workers::poll, incumbent::offer));
    }

    void run(long work) {
        Schedule start = Schedule.of(withPins, incumbent.schedule().order());
        runs.share(work, (seed, ownWork) -> {
            if (part == EnginePart.DYNASEARCH) {
                int[] found = new Dynasearch(shop.exact, start.order()).improve(ownWork, seed, workers::poll);
                incumbent.offer(Schedule.of(instance, found));
                return;
            }
            Budget budget = new Budget(ownWork / moveWork(shop), workers::pollAndGoOn);
            IteratedGreedy.improve(start, seed, budget, found -> incumbent.offer(Schedule.of(instance, found.order())));
        });
    }
}
