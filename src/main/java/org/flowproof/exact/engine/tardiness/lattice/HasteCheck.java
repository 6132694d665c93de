package org.flowproof.exact.engine.tardiness.lattice;

import org.flowproof.exact.engine.tardiness.bound.CoarseShop;
import org.flowproof.exact.engine.tardiness.bound.PricedSets;
import org.flowproof.shop.Branchless;

/**
 * Joins {@link PricedSets} that know of haste with the last machine's row. Whenever the first jobs leave the shop, either they pay for being
 * early or the others for being late. So the least sum over all such times is a bound. Used by one thread.
 */
final class HasteCheck {
    private static final int MOST_STEPS = 24;

    private final CoarseShop shop;

    private final PricedSets bound;
    private final PricedSets.SetReader first;
    private final int machine;

    HasteCheck(CoarseShop shop, PricedSets bound) {
        this.shop = shop;
        this.bound = bound;
        first = bound.new SetReader();
        machine = shop.machines - 1;
    }

    /** Moves to the set at {@code sets[at..]}, which is the one that the methods below are then given. */
    void open(long[] sets, int at) {
        first.open(sets, at);
    }

    /** A bound on a whole schedule that starts with the set, which costs at least {@code spent} and its other jobs {@code toGo}. */
    long total(CostToGoTable table, int set, int[] floor, long spent, long toGo) {
        long least = Long.MAX_VALUE;
        long value = first.value();
        for (int from = floor[machine], steps = 0; ; steps++) {
            int until = table.lastOfCell(set, from);
            long early = steps == MOST_STEPS ? 0 : bound.costBy(value, until);
            least = Math.min(least, Math.max(spent, early) + Math.max(toGo, table.boundOfTheLast(set, from)));
            if (early <= spent) {
                return least;
            }
            from = until + 1;
        }
    }

    /** Whether that bound is below the limit with this job last, when the others cost {@code spent} and it has these ends at least. */
    boolean allowsLast(CostToGoTable table, int set, int job, int[] ends, long spent, long toGo, long limit) {
        long value = first.valueWithout(job);
        int own = shop.time[job * shop.machines + machine];
        for (int from = ends[machine], steps = 0; ; steps++) {
            int until = table.lastOfCell(set, from);
            long late = shop.cost(job, Math.min(shop.horizon, from))
                    + Branchless.max(toGo, table.boundOfTheLast(set, from));
            if (spent + late >= limit) {
                return false;
            }
            if (steps == MOST_STEPS || bound.costBy(value, until - own) + late < limit) {
                return true;
            }
            from = until + 1;
        }
    }
}
