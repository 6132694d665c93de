package org.flowproof.exact.engine;

import java.util.ArrayList;
import java.util.List;
import org.flowproof.heuristic.Budget;
import org.flowproof.heuristic.Construction;
import org.flowproof.heuristic.IteratedGreedy;
import org.flowproof.shop.Instance;

/**
 * Deals all schedules out to the parts of a split proof.
 *
 * <p>Parts run on different machines and must agree, so the deal depends on the instance and their number alone. A
 * change here, or in the heuristic that it calls, needs a new {@link TunedEngine#SPLIT_VERSION}.
 */
final class Split {
    private static final long MOVES = 200_000;

    private Split() {}

    /** Asks, of the jobs that a good schedule has near the widest layer, on which side of it they are. */
    static List<Region> regionsOf(Instance instance, int part, int parts) {
        if (parts == 1) {
            return List.of(Region.ALL);
        }
        int jobs = instance.jobCount();
        int[] order = IteratedGreedy.improve(Construction.edd(instance), 0, new Budget(MOVES, () -> false), found -> {})
                .order();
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
}
