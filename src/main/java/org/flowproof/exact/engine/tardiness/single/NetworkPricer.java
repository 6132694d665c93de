package org.flowproof.exact.engine.tardiness.single;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flowproof.exact.engine.shared.EnginePart;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.exact.engine.shared.MemoryBudget;
import org.flowproof.exact.engine.shared.ProofTask;
import org.flowproof.exact.engine.shared.Scheduler;
import org.flowproof.exact.engine.shared.Workers;
import org.flowproof.exact.engine.tardiness.bound.CoarseShop;
import org.flowproof.exact.engine.tardiness.bound.FixedPoint;
import org.flowproof.exact.engine.tardiness.bound.MachinePrices;
import org.flowproof.exact.engine.tardiness.bound.OneMachineRules;
import org.flowproof.exact.engine.tardiness.bound.PrefixBound;
import org.flowproof.exact.engine.tardiness.bound.PriceSteps;
import org.flowproof.shop.Schedule;
import org.jspecify.annotations.Nullable;

/** Builds a {@link TimeNetwork}, searches for good prices on it, and shrinks it as the bound nears the best cost. */
public final class NetworkPricer {
    private static final int PATIENCE = 20;
    /** The work that is due, for each run that there could be, before a network is worth building. */
    private static final long FIRST_WORK_OF_A_RUN = 50;

    private static final long MOST_ARCS = 1L << 28;

    private final CoarseShop shop;
    private final Incumbent incumbent;
    private final Workers workers;
    private final MemoryBudget memory;
    private final FixedPoint scale;
    private final PriceSteps steps;
    private final Scheduler scheduler;

    private @Nullable TimeNetwork network;
    private @Nullable PrefixBound bound;
    private long[] bestPrices = {};
    private long gapAtDeletion = Long.MAX_VALUE;
    private long costAtBound;
    private long spent;
    private long nextTry;

    public NetworkPricer(CoarseShop shop, ProofTask task) {
        this.shop = shop;
        incumbent = task.incumbent;
        workers = task.workers;
        memory = task.memory;
        scheduler = task.scheduler;
        scale = new FixedPoint(shop);
        steps = new PriceSteps(shop.time, PATIENCE);
        nextTry = TimeNetwork.suits(shop) ? FIRST_WORK_OF_A_RUN * shop.horizon * shop.jobs : Long.MAX_VALUE;
    }

    /** Once there is a network. It holds only together with {@link OneMachineRules#byDueDate}. */
    public Optional<PrefixBound> bound() {
        return Optional.ofNullable(bound);
    }

    /** Brings its work up to this. A network starts from the prices of the plainer relaxation, if there are any. */
    public void improve(long totalWork, List<MachinePrices> plain) {
        if (network == null && totalWork > nextTry && !plain.isEmpty()) {
            nextTry = 4 * totalWork;
            spent = totalWork / 2;
            build(plain.get(0));
        }
        TimeNetwork built = network;
        boolean mayGain = !steps.hasConverged() || incumbent.cost() < costAtBound;
        if (built != null && mayGain && totalWork - spent > spent / 8) {
            do {
                step(built);
            } while (spent < totalWork && !steps.hasConverged() && !incumbent.isProved());
            costAtBound = incumbent.cost();
            sweep(built, bestPrices);
            deleteIfWorthIt(built);
            bound = built.bound(bestPrices);
        }
    }

    private void build(MachinePrices start) {
        bestPrices = IntStream.range(0, shop.jobs).mapToLong(start::price).toArray();
        steps.restartAt(bestPrices);
        try (FirstArcs arcs = new FirstArcs(shop, bestPrices, mostLessPrices(), workers, memory)) {
            if (arcs.find(workers)
                    && Math.max(arcs.runCount(), arcs.arcCount()) < MOST_ARCS
                    && memory.trySpare(TimeNetwork.bytes(arcs.runCount(), arcs.arcCount()))) {
                network = new TimeNetwork(shop, arcs, workers::poll);
            }
        }
    }

    /** What a path may cost at the best prices, if it is to be a better schedule. */
    private long mostLessPrices() {
        return scale.of(incumbent.cost() - 1) - Arrays.stream(bestPrices).sum();
    }

    private void step(TimeNetwork built) {
        long cheapest = sweep(built, steps.price);
        if (cheapest == TimeNetwork.UNREACHABLE) {
            return;
        }
        int[] path = built.cheapestPath();
        if (steps.areBestAt(cheapest)) {
            bestPrices = steps.price.clone();
            scheduler.run(EnginePart.DYNASEARCH, () -> repair(path));
            deleteIfWorthIt(built);
        }
        int[] uses = new int[shop.jobs];
        Arrays.stream(path).forEach(job -> uses[job]++);
        steps.move(uses, scale.roughly((double) incumbent.cost()));
    }

    /** The optimum is in the network, unless it costs no less than the best schedule. */
    private long sweep(TimeNetwork built, long[] prices) {
        spent += built.sweepWork();
        long cheapest = built.sweep(prices, workers::poll);
        long least = cheapest == TimeNetwork.UNREACHABLE
                ? FlatShop.DEAD
                : scale.toBound(cheapest + Arrays.stream(prices).sum());
        incumbent.raiseBound(Math.min(incumbent.cost(), least));
        return cheapest;
    }

    /** After a sweep at the best prices. */
    private void deleteIfWorthIt(TimeNetwork built) {
        long gap = scale.of(incumbent.cost() - incumbent.bound());
        if (gap < gapAtDeletion / 8 * 7) {
            gapAtDeletion = gap;
            spent += 3 * built.sweepWork();
            built.keepPathsUpTo(mostLessPrices(), bestPrices, workers::poll);
        }
    }

    /** A nearly exact path is a good start for a descent: its jobs once each, and those that it lacks at the end. */
    private void repair(int[] path) {
        int[] order = IntStream.concat(
                        IntStream.of(path), IntStream.of(incumbent.schedule().order()))
                .distinct()
                .toArray();
        Dynasearch descent = new Dynasearch(shop.exact, order);
        incumbent.offer(Schedule.of(incumbent.schedule().instance(), descent.improve(0, 0, workers::poll)));
        spent += descent.work();
    }
}
