package org.flowproof.exact.engine.tardiness.waist;

import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.tardiness.lattice.CostTarget;
import org.flowproof.exact.engine.tardiness.lattice.GreedyWalks;
import org.flowproof.exact.engine.tardiness.lattice.Lattice;
import org.flowproof.exact.engine.tardiness.lattice.SearchContext;
import org.flowproof.shop.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * Watches a lattice grow, and tries to end the proof early where it would only grow for nothing.
 *
 * <p>Where few jobs are late, the layers narrow to a waist once those are chosen. The jobs before it cost nothing in
 * almost any order, so below it the lattice takes in nearly all their subsets. While it does, part of the work goes to
 * a {@link GuidedSearch} for the optimum and to a {@link Bridge} for its proof.
 */
public final class Shortcut {
    private final SearchContext context;
    private final Lattice lattice;
    private final CostTarget target;
    private int waistDone;
    private long[] waistSets = {};
    private long[] waistTotals = {};
    private @Nullable Waist waist;
    private @Nullable Bridge bridge;
    private int guided;
    private long bytes;

    public Shortcut(SearchContext context, Lattice lattice, CostTarget target) {
        this.context = context;
        this.lattice = lattice;
        this.target = target;
    }

    /** Takes note of a new layer, and may spend about this much work. */
    public void consider(int done, long[] sets, long[] totals, long work) {
        int narrow = context.tuning.waistSets();
        int size = totals.length;
        int above = lattice.layer(done + 1).size;
        boolean small = size <= narrow;
        boolean levellingOff = size <= 16 * narrow && size <= above * 5L / 4;
        boolean widening = size > above * 3L / 2 && size > 2 * waistTotals.length;
        if (small || levellingOff) {
            release();
            waistDone = done;
            waistSets = sets;
            waistTotals = totals;
        } else if (widening && context.shop.machines > 1 && isCheapBefore(waistDone)) {
            spend(work);
        }
    }

    private boolean isCheapBefore(int done) {
        Schedule best = context.incumbent.schedule();
        long cost = 0;
        for (int position = 0; position < done; position++) {
            cost += best.chargeAt(position);
        }
        return done > 0 && cost <= best.cost() / 8;
    }

    private void spend(long work) {
        if (waist == null || bridge == null) {
            FlatShop shop = context.shop.exact;
            long needed = Waist.bytes(shop, waistTotals.length) + Bridge.bytes(shop, waistDone, waistTotals.length);
            if (needed > context.memory.limit() / 4) {
                return;
            }
            context.memory.take(needed);
            bytes = needed;
            waist = new Waist(
                    context.shop.exact, waistDone, lattice.layer(waistDone), waistSets, waistTotals, target.limit());
            bridge = new Bridge(context, lattice, waist, target);
        }
        Waist from = waist;
        Bridge across = bridge;
        // Each round tries about twice as many sets as the one before, best first, and each for longer.
        int tries = GuidedSearch.isPossible(context) ? Math.min(from.count, 1 << Math.min(guided++, 4)) : 0;
        long moves = work / 2 / Math.max(1, tries) / GreedyWalks.moveWork(context.shop);
        boolean[] crossed = {false};
        context.workers.forEach(tries + 1, work / (tries + 1), (first, end) -> {
            for (int turn = first; turn < end; turn++) {
                if (turn < tries) {
                    GuidedSearch.run(context, from, turn, moves, work + turn);
                } else {
                    crossed[0] = across.cross(work / 2);
                }
            }
        });
        if (crossed[0]) {
            target.raiseBound(FlatShop.DEAD);
        }
    }

    public void release() {
        if (bridge != null) {
            bridge.release();
        }
        context.memory.give(bytes);
        bytes = 0;
        waist = null;
        bridge = null;
        guided = 0;
    }
}
