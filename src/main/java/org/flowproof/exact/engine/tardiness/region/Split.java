package org.flowproof.exact.engine.tardiness.region;

import java.util.ArrayList;
import java.util.List;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Schedule;

/**
 * Deals all schedules out to the parts of a split proof.
 *
 * <p>Parts run on different machines and must agree, so the deal depends on the instance and their number alone. A
 * change here needs a new {@code TunedEngine.SPLIT_VERSION}.
 */
public final class Split {
    private static final long OPERATIONS_TO_TIME = 20_000_000;

    private Split() {}

    /** Asks, of the jobs that a good schedule has near the widest layer, on which side of it they are. */
    public static List<Region> regionsOf(Instance instance, int part, int parts) {
        if (parts == 1) {
            return List.of(Region.ALL);
        }
        int jobs = instance.jobCount();
        int[] order = fairOrder(instance);
        int count = jobs * 3 / 5;
        int questions = Integer.SIZE - Integer.numberOfLeadingZeros(parts - 1);
        List<Region> mine = new ArrayList<>();
        for (long answers = part; answers < 1L << questions; answers += parts) {
            Region region = Region.ALL;
            for (int i = 0; i < questions; i++) {
                int position = Math.floorMod(i % 2 == 0 ? count + i / 2 : count - 1 - i / 2, jobs);
                region = region.split(new Region.Cut(order[position], Math.max(1, count)))
                        .get((int) (answers >> i & 1));
            }
            mine.add(region);
        }
        return mine;
    }

    /** A descent by swaps. It is apart from the heuristics so that tuning them cannot change the deal. */
    private static int[] fairOrder(Instance instance) {
        int jobs = instance.jobCount();
        Schedule best = Schedule.asListed(instance);
        long tries = Math.min(20L * jobs * jobs, OPERATIONS_TO_TIME / jobs / instance.machineCount());
        for (long turn = 0; turn < tries; turn++) {
            int[] order = best.order();
            int a = (int) (turn % jobs);
            int b = (int) (turn / jobs % jobs);
            int job = order[a];
            order[a] = order[b];
            order[b] = job;
            Schedule swapped = Schedule.of(instance, order);
            best = swapped.cost() < best.cost() ? swapped : best;
        }
        return best.order();
    }
}
