package org.flowproof.exact.engine.tardiness.waist;

import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.tardiness.lattice.CostTarget;
import org.flowproof.exact.engine.tardiness.lattice.Lattice;
import org.flowproof.exact.engine.tardiness.lattice.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * Watches a lattice grow, and tries to end the proof early where it would only grow for nothing.
 *
 * <p>Where few jobs are late, the layers narrow to a waist once those are chosen. The jobs before it cost nothing in
 * almost any order, so below it the lattice takes in nearly all their subsets. While it does, part of the work goes to
 * a {@link Bridge}: the more, the fewer sets that has left.
 */
public final class Shortcut {
    /** A bridge recurses once for each job. */
    private static final int MOST_JOBS = 600;

    private static final double MOST_SHARE = 4;

    private final SearchContext context;
    private final Lattice lattice;
    private final CostTarget target;

    private int waistDone;
    private long[] waistSets = {};
    private long[] waistTotals = {};
    private @Nullable Bridge bridge;
    private long bytes;

    public Shortcut(SearchContext context, Lattice lattice, CostTarget target) {
        this.context = context;
        this.lattice = lattice;
        this.target = target;
    }

    /** Takes note of a new layer, on which the lattice is about to spend this much work. */
    public void consider(int done, long[] sets, long[] totals, long work) {
        int narrow = context.tuning.waistSets();
        if (narrow == 0 || context.shop.machines == 1 || context.shop.jobs > MOST_JOBS) {
            return;
        }
        int size = totals.length;
        int open = bridge == null ? waistTotals.length : bridge.openSets();
        if (size <= Math.max(narrow, open * 5L / 4) || !isCheapBefore(waistDone)) {
            release();
            waistDone = done;
            waistSets = sets;
            waistTotals = totals;
        } else if (size > lattice.layer(done + 1).size * 3L / 2 && size > 2 * open) {
            spend((long) ((double) work * share(open)));
        }
    }

    /** Whether a bridge gets most of the work, and so may well end the proof whatever the lattice does. */
    public boolean isCrossing() {
        return bridge != null && share(bridge.openSets()) >= 1;
    }

    private double share(int openSets) {
        return MOST_SHARE * Math.min(1, 4.0 * context.tuning.waistSets() / openSets);
    }

    private boolean isCheapBefore(int done) {
        return done > 0 && context.incumbent.costOfFirst(done) <= context.incumbent.cost() / 8;
    }

    private void spend(long work) {
        if (bridge == null) {
            FlatShop shop = context.shop.exact;
            long needed = Waist.bytes(shop, waistTotals.length) + context.workers.threads() * WaistSearch.bytes(shop);
            if (needed > context.memory.limit() / 4) {
                return;
            }
            context.memory.take(needed);
            bytes = needed;
            Waist waist = new Waist(waistDone, lattice.layer(waistDone), waistSets, waistTotals, target.limit());
            bridge = new Bridge(context, lattice, waist, target);
        }
        bridge.cross(work);
    }

    public void release() {
        if (bridge != null) {
            bridge.release();
        }
        context.memory.give(bytes);
        bytes = 0;
        bridge = null;
    }
}
