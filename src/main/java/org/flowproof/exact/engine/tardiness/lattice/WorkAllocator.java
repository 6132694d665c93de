package org.flowproof.exact.engine.tardiness.lattice;

import java.util.function.LongConsumer;
import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.exact.engine.shared.MemoryBudget;
import org.flowproof.exact.engine.shared.Workers;
import org.flowproof.exact.engine.tardiness.bound.CoarseShop;
import org.flowproof.exact.engine.tardiness.bound.OneMachineRules;
import org.flowproof.exact.engine.tardiness.bound.PrefixBound;
import org.flowproof.exact.engine.tardiness.bound.PrefixBounds;
import org.flowproof.exact.engine.tardiness.region.Region;
import org.flowproof.exact.engine.tardiness.single.NetworkPricer;
import org.jspecify.annotations.Nullable;

/**
 * Buys a better incumbent and better bounds in proportion to the work that the search has cost so far.
 *
 * <p>Nothing tells beforehand whether a proof takes a millisecond or an hour. This way an easy one pays for nothing
 * that it does not need, and a hard one soon has everything. Where a proof is unlikely the shares are larger, since the
 * schedule and the bound are then the result.
 */
public final class WorkAllocator {
    private static final long FIRST_MOVES_PER_JOB_PAIR = 20;
    private static final double LONGEST_FIRST = 3e7;

    /** Past this much work the heuristic's share shrinks, as it has likely found the optimum. */
    private static final double HEURISTIC_PATIENCE = 2e7;

    /** Work for each unit of the search's own. The table's is more since it is paid once and serves every layer. */
    private static final double TABLE_SHARE = 2;

    private static final double RENT_SHARE = 2;
    private static final double PRICE_SHARE = 0.25;
    private static final double PRICE_SHARE_WHEN_LARGE = 2;

    /** On one machine the prices' share grows with the work, up to a limit. */
    private static final double WORK_PER_SHARE = 500_000;

    private static final double MOST_SHARE_ON_ONE_MACHINE = 32;

    private final CoarseShop shop;
    private final Workers workers;
    private final Tuning tuning;
    private final boolean large;
    private final @Nullable NetworkPricer network;
    private final PrefixBounds prefixBounds;
    private final GreedyWalks walks;
    private LongConsumer beside = work -> {};
    private long heuristicWork;
    private long ownWork;

    WorkAllocator(
            CoarseShop shop,
            Incumbent incumbent,
            Workers workers,
            MemoryBudget memory,
            Tuning tuning,
            SolveOptions options) {
        this.shop = shop;
        this.workers = workers;
        this.tuning = tuning;
        walks = new GreedyWalks(shop, incumbent, workers, tuning, options);
        network = OneMachineRules.applyToEveryJob(shop.exact, options)
                ? new NetworkPricer(shop, incumbent, workers, memory, tuning.heuristicEffort() > 0)
                : null;
        large = tuning.isOutOfReach(shop.jobs, shop.machines);
        prefixBounds = new PrefixBounds(
                shop, incumbent, workers, memory, tuning.subsetTable() && !OneMachineRules.applyTo(shop.exact));
    }

    /** Names further work that keeps up with the search. It is told the search's work so far. */
    public void runBeside(LongConsumer more) {
        beside = more;
    }

    public PrefixBound prefixBound(Region region) {
        return network == null || !region.isWhole()
                ? prefixBounds.best()
                : network.bound().orElseGet(prefixBounds::best);
    }

    /** Catches up with the search, which is about to do this much more work on sets of this size. */
    public void keepUp(long comingWork, int setSize) {
        long before = workers.work();
        double searchWork = (double) (before - ownWork + comingWork);
        double boundWork = searchWork * tuning.boundEffort();
        try {
            improveIncumbent((long) (heuristicShare(searchWork) * tuning.heuristicEffort()) - heuristicWork);
            prefixBounds.growTable((long) (boundWork * TABLE_SHARE), setSize);
            improvePrices(boundWork);
            beside.accept((long) searchWork);
        } finally {
            ownWork += workers.work() - before;
        }
    }

    /** Fits the slot prices to a layer's sets, on which the search is about to do this much work. */
    public void fitRents(long[] sets, int size, long comingWork) {
        long before = workers.work();
        try {
            prefixBounds.fitRents(sets, size, (long) ((double) comingWork * tuning.boundEffort() * RENT_SHARE));
        } finally {
            ownWork += workers.work() - before;
        }
    }

    /** On one machine prices nearly make the proof. A network starts from the plain ones, and then takes their place. */
    private void improvePrices(double boundWork) {
        double share = large ? PRICE_SHARE_WHEN_LARGE : PRICE_SHARE;
        if (network != null) {
            share = Math.min(MOST_SHARE_ON_ONE_MACHINE, share + boundWork / WORK_PER_SHARE);
        }
        if (network == null || network.bound().isEmpty()) {
            prefixBounds.improvePrices((long) (boundWork * share));
        }
        if (network != null) {
            network.improve((long) (boundWork * share), prefixBounds.bestPrices());
        }
    }

    private double heuristicShare(double searchWork) {
        double first = Math.min(LONGEST_FIRST, (double)
                (FIRST_MOVES_PER_JOB_PAIR * shop.jobs * Math.min(shop.jobs, 32) * GreedyWalks.moveWork(shop)));
        double share = searchWork / 4;
        return first + (large ? 3 * share : Math.min(share, Math.sqrt(share * HEURISTIC_PATIENCE)));
    }

    private void improveIncumbent(long work) {
        if (work > heuristicWork / 4) {
            heuristicWork += work;
            walks.run(work);
        }
    }
}
