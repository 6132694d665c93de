package org.flowproof.exact.engine.tardiness;

import java.util.Optional;
import org.flowproof.exact.engine.shared.EnginePart;
import org.flowproof.exact.engine.shared.MemoryBudget;
import org.flowproof.exact.engine.shared.Scheduler;
import org.flowproof.exact.engine.tardiness.bound.CoarseShop;
import org.flowproof.exact.engine.tardiness.forward.StateSearch;
import org.flowproof.exact.engine.tardiness.kernel.RowScale;
import org.flowproof.exact.engine.tardiness.lattice.CostTarget;
import org.flowproof.exact.engine.tardiness.lattice.CostToGoPass;
import org.flowproof.exact.engine.tardiness.lattice.Lattice;
import org.flowproof.exact.engine.tardiness.lattice.Refinement;
import org.flowproof.exact.engine.tardiness.lattice.SearchContext;
import org.flowproof.exact.engine.tardiness.region.Region;

/** One round on a region: build its lattice, then search and shrink it by turns until nothing is left. */
final class LatticeRound {
    /** An exact search that ends within one state for this many edges is cheaper than any refinement. */
    private static final int EDGES_PER_PATIENT_STATE = 12;

    private final SearchContext context;
    private final LatticeShares shares;
    private final Region region;
    private final CostTarget target;
    private Optional<Region.Cut> cut = Optional.empty();

    LatticeRound(SearchContext context, LatticeShares shares, Region region, CostTarget target) {
        this.shares = shares;
        this.context = context;
        this.region = region;
        this.target = target;
    }

    /** How far apart the cells of a row are, as a power of two. */
    static int timeShift(CoarseShop shop) {
        double step = shop.exact.cellSpacing() / (double) shop.tick;
        return step < 1.5 ? 0 : (int) Math.round(Math.log(step) / Math.log(2));
    }

    /**
     * Meets the target, which it may lower to keep layers to the given width.
     *
     * @return false if memory ran out first
     */
    boolean run(int width) {
        try {
            solve(width);
            return true;
        } catch (MemoryBudget.Full full) {
            return false;
        } catch (OutOfMemoryError heapFull) {
            context.memory.shrink();
            return false;
        } finally {
            context.memory.endRegion();
        }
    }

    /** After a round that did not end: where to split the region, if the lattice has shown a good place. */
    Optional<Region.Cut> cut() {
        return cut;
    }

    private void solve(int width) {
        CoarseShop shop = context.shop;
        context.memory.take(RowScale.bytes(shop, timeShift(shop)));
        RowScale rowScale = new RowScale(shop, timeShift(shop), target.limit(), context.workers);
        Lattice lattice = new Lattice(shop.jobs, context.memory);
        try {
            new LatticeBuilder(context, shares, lattice, region, rowScale, target).build(width);
        } finally {
            cut = target.isMet() ? cut : lattice.evenCut();
        }
        // While refining pays, a search gives way to it once its states cost several times what the sets would.
        long statesPerSet = 8 * CostToGoPass.edgeWork(shop.machines) / StateSearch.childWork(shop.machines);
        Scheduler scheduler = context.scheduler;
        boolean refiningPays = scheduler.runs(EnginePart.REFINEMENT);
        while (!target.isMet()) {
            long edges = lattice.edges();
            long mostPerSet = refiningPays ? statesPerSet : Long.MAX_VALUE;
            scheduler.run(
                    EnginePart.FORWARD_SEARCH,
                    () -> new StateSearch(context, lattice, target).run(mostPerSet, edges / EDGES_PER_PATIENT_STATE));
            if (!target.isMet()) {
                scheduler.run(EnginePart.REFINEMENT, () -> new Refinement(context, lattice, target).run(rowScale));
                cut = target.isMet() ? cut : lattice.evenCut();
                refiningPays = lattice.edges() < edges / 2;
            }
        }
    }
}
