package org.flowproof.exact.engine.tardiness;

import java.util.Optional;
import org.flowproof.exact.engine.shared.EnginePart;
import org.flowproof.exact.engine.shared.ProofTask;
import org.flowproof.exact.engine.shared.Scheduler;
import org.flowproof.exact.engine.tardiness.bound.CoarseShop;
import org.flowproof.exact.engine.tardiness.bound.PrefixBound;
import org.flowproof.exact.engine.tardiness.bound.PrefixBounds;
import org.flowproof.exact.engine.tardiness.bound.PricedSets;
import org.flowproof.exact.engine.tardiness.bound.SlotPriceFitter;
import org.flowproof.exact.engine.tardiness.lattice.Layer;
import org.flowproof.exact.engine.tardiness.lattice.Tuning;
import org.flowproof.exact.engine.tardiness.region.Region;
import org.flowproof.exact.engine.tardiness.single.NetworkPricer;
import org.flowproof.exact.engine.tardiness.waist.WaistDetector;
import org.jspecify.annotations.Nullable;

/**
 * What the scheduler gives each part beside a lattice, in proportion to the work that the search has cost so far.
 *
 * <p>Nothing tells beforehand whether a proof takes a millisecond or an hour. This way an easy one pays for nothing
 * that it does not need, and a hard one soon has everything. Where a proof is unlikely the shares are larger, since the
 * schedule and the bound are then the result.
 */
final class LatticeShares {
    private static final long FIRST_MOVES_PER_JOB_PAIR = 20;
    private static final double LONGEST_FIRST = 3e7;

    /** Past this much work the share of iterated greedy shrinks, as it has likely found the optimum. */
    private static final double GREEDY_PATIENCE = 2e7;

    /** Work for each unit of the search's own. The table's is more since it is paid once and serves every layer. */
    private static final double TABLE_SHARE = 2;

    private static final double LAYER_PRICE_SHARE = 0.7;
    private static final double HASTE_SHARE = 1.2;
    private static final double PRICE_SHARE = 0.25;
    private static final double FIRST_SHARE_ON_ONE_LARGE_MACHINE = 2;
    private static final double MOST_WAIST_SHARE = 4;
    private static final int MOST_ROUND_SHARE = 16;

    /** On one machine the prices' share grows with the work, up to a limit. */
    private static final double WORK_PER_SHARE = 500_000;

    private static final double MOST_SHARE_ON_ONE_MACHINE = 32;

    /** On one machine the lattice and its prices serve well up to this many jobs. */
    private static final int MOST_JOBS_ON_ONE_MACHINE = 300;

    /** Within reach, beams cost too much for a short proof, and have soon found what they can. */
    private static final int FEWEST_JOBS_FOR_BEAMS = 27;

    private static final long FIRST_BEAM_ROUND = 100_000_000;
    private static final double BEAM_PATIENCE = 4e8;

    private final CoarseShop shop;
    private final Scheduler scheduler;
    private final Tuning tuning;
    private final boolean large;
    private final PrefixBounds bounds;
    private final SlotPriceFitter slotPrices;
    private final @Nullable NetworkPricer network;
    private final @Nullable RoundShares rounds;

    private int setSize;
    private long latticeBound;

    /** The search's work that has bought rounds, or within reach the rounds' own. */
    private long paidFor;

    LatticeShares(CoarseShop shop, ProofTask task, Tuning tuning) {
        this.shop = shop;
        this.tuning = tuning;
        scheduler = task.scheduler;
        large = tuning.isOutOfReach(shop.jobs, shop.machines);
        boolean oneMachine = task.runs(EnginePart.ONE_MACHINE_RULES);
        bounds = new PrefixBounds(
                shop, task.incumbent, task.workers, task.memory, task.runs(EnginePart.SUBSET_TABLE) && !oneMachine);
        slotPrices = new SlotPriceFitter(shop, task);
        NetworkPricer pricer = oneMachine && task.runs(EnginePart.TIME_NETWORK) ? new NetworkPricer(shop, task) : null;
        network = pricer;
        ParallelGreedy greedy = new ParallelGreedy(shop, task, task.options.seed());
        scheduler.addBeside(greedy.part, this::greedyShare, greedy::run);
        scheduler.addBeside(
                EnginePart.SUBSET_TABLE,
                (work, had) -> forBounds(work, TABLE_SHARE),
                inAll -> bounds.growTable(inAll, setSize));
        // On one machine prices nearly make the proof. A network starts from the plain ones, and then takes their
        // place.
        scheduler.addBeside(
                EnginePart.MACHINE_PRICES,
                (work, had) -> pricer != null && pricer.bound().isPresent() ? 0 : priceShare(work),
                bounds::improvePrices);
        if (pricer != null) {
            scheduler.addBeside(
                    EnginePart.TIME_NETWORK,
                    (work, had) -> priceShare(work),
                    inAll -> pricer.improve(inAll, bounds.bestPrices()));
        }
        boolean hasRounds =
                large ? !oneMachine || shop.jobs > MOST_JOBS_ON_ONE_MACHINE : shop.jobs >= FEWEST_JOBS_FOR_BEAMS;
        rounds = hasRounds ? new RoundShares(shop, task, tuning, large) : null;
    }

    private long greedyShare(long work, long had) {
        double first = Math.min(LONGEST_FIRST, (double)
                (FIRST_MOVES_PER_JOB_PAIR * shop.jobs * Math.min(shop.jobs, 32) * ParallelGreedy.moveWork(shop)));
        double share = (double) work / 4;
        long due = (long) (first
                        + (large && !isNearlyExact() ? 3 * share : Math.min(share, Math.sqrt(share * GREEDY_PATIENCE))))
                - had;
        return due > had / 4 ? due : 0;
    }

    /** Whether a network bounds the sets, so that a proof is likely however many the jobs are. */
    boolean isNearlyExact() {
        return network != null && network.bound().isPresent();
    }

    private long forBounds(long work, double share) {
        return (long) ((double) work * tuning.boundEffort() * share);
    }

    private long priceShare(long work) {
        double share = large && shop.machines == 1 ? FIRST_SHARE_ON_ONE_LARGE_MACHINE : PRICE_SHARE;
        return forBounds(
                work,
                network == null
                        ? share
                        : Math.min(
                                MOST_SHARE_ON_ONE_MACHINE,
                                share + (double) work * tuning.boundEffort() / WORK_PER_SHARE));
    }

    PrefixBound prefixBound(Region region) {
        return network == null || !region.isWhole()
                ? slotPrices.over(bounds.best())
                : network.bound().orElseGet(bounds::best);
    }

    /** Catches up with the search, which is about to do this much more work on sets of this size. */
    void keepUp(long comingWork, int size) {
        setSize = size;
        scheduler.keepUp(comingWork, this::buyRounds);
    }

    private void buyRounds(long work) {
        if (rounds != null && large && work > paidFor) {
            // The more jobs there are, the less likely is a lattice whose bound is behind to catch up.
            double size = shop.jobs / Math.max(1.0, tuning.proofFirstJobs());
            double share = latticeBound > rounds.bound() ? Math.max(1, size / 2) : size * size;
            long more = work - paidFor;
            paidFor = work;
            rounds.spend((long) (Math.min(MOST_ROUND_SHARE, share) * (double) more));
        } else if (rounds != null && !large) {
            long due = (long) Math.min((double) work / 2, Math.sqrt(BEAM_PATIENCE * (double) work)) - paidFor;
            if (due > Math.max(FIRST_BEAM_ROUND, paidFor / 2)) {
                paidFor += due;
                scheduler.runRound(due);
            }
        }
    }

    /** Out of reach, the rounds go on for what this much work of the lattice would buy. False if their bounds are done. */
    boolean runRoundsAlone(long work) {
        if (rounds == null || !large) {
            return false;
        }
        rounds.spend(MOST_ROUND_SHARE * work);
        return rounds.canGoOn();
    }

    void latticeHasReached(long bound) {
        latticeBound = Math.max(latticeBound, bound);
    }

    /** Fits the slot prices to the sets below a layer's, on which the search is about to do this much work. */
    void priceLayer(long[] sets, int size, long comingWork) {
        if (pricesLayers()) {
            scheduler.runBeside(
                    EnginePart.LAYER_PRICES,
                    () -> slotPrices.fitCost(sets, size, forBounds(comingWork, LAYER_PRICE_SHARE)));
        }
    }

    /** The same for the bound on haste. */
    void priceHaste(long[] sets, int size, Layer layer, long comingWork) {
        if (pricesLayers()) {
            long work = forBounds(comingWork, HASTE_SHARE);
            scheduler.runBeside(
                    EnginePart.HASTE, () -> slotPrices.fitHaste(sets, size, layer::costToGoAfterTheLast, work));
        }
    }

    /** With many jobs a lattice gets nowhere near the sets that such prices would rule out. */
    private boolean pricesLayers() {
        return !bounds.needNoSlotPrices()
                && !(large && shop.jobs > 2 * Math.max(tuning.proofFirstJobs(), FEWEST_JOBS_FOR_BEAMS));
    }

    Optional<PricedSets> hasteBound() {
        return slotPrices.hasteBound();
    }

    /** The fewer sets a waist has left, the more its search gets. */
    double waistShare(WaistDetector waist) {
        return MOST_WAIST_SHARE * Math.min(1, 4.0 * tuning.waistSets() / waist.openSets());
    }
}
