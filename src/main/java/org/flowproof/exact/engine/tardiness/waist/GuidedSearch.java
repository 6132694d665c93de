package org.flowproof.exact.engine.tardiness.waist;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.flowproof.exact.engine.tardiness.lattice.SearchContext;
import org.flowproof.heuristic.Budget;
import org.flowproof.heuristic.IteratedGreedy;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Job;
import org.flowproof.shop.Schedule;

/**
 * Looks for a good schedule that starts with a given set of the {@link Waist}.
 *
 * <p>Iterated greedy alone often settles on the wrong late jobs: the right ones pay only behind a very tight start,
 * which it would have to find at the same time. Here release dates hold the chosen late jobs back while it looks.
 */
final class GuidedSearch {
    private GuidedSearch() {}

    static void run(SearchContext context, Waist waist, int set, long moves, long seed) {
        Instance instance = context.instance;
        int[] known = context.incumbent.schedule().order();
        int[] order = IntStream.concat(
                        IntStream.of(known).filter(job -> waist.contains(set, job)),
                        IntStream.of(known).filter(job -> !waist.contains(set, job)))
                .toArray();
        long firstMachineFree = Schedule.of(instance, order).operationEnds()[waist.done - 1][0];
        List<Job> jobs = new ArrayList<>(instance.chargedJobs());
        for (int position = waist.done; position < order.length; position++) {
            Job job = jobs.get(order[position]);
            long release = Math.max(job.release(), firstMachineFree);
            jobs.set(order[position], new Job(job.name(), job.times(), job.due(), job.weight(), release));
        }
        Schedule start = Schedule.of(new Instance(instance.name(), jobs), order);
        Schedule found =
                IteratedGreedy.improve(start, seed, new Budget(moves, context.workers::pollAndGoOn), better -> {});
        context.incumbent.offer(Schedule.of(instance, found.order()));
    }

    /** Later release dates lengthen the horizon, up to twice, and an instance must not be able to overflow. */
    static boolean isPossible(SearchContext context) {
        Instance instance = context.instance;
        long early = instance.chargedJobs().stream()
                .mapToLong(job -> -job.due())
                .max()
                .orElse(0);
        return 2 * instance.horizon() + Math.max(0, early)
                < Instance.MAX_VALUE / Math.max(1, context.shop.exact.totalWeight);
    }
}
