package org.flowproof.exact.engine.tardiness.bound;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.shop.Branchless;
import org.jspecify.annotations.Nullable;

/**
 * Searches for good {@link MachinePrices} by subgradient steps.
 *
 * <p>The shop shrinks to one machine: a job that ends after load t cannot leave the shop before the least head plus t
 * plus its own tail, nor before it could alone. A sequence may then use a job any number of times, but not twice in a
 * row, and earns the job's price each time. Floating point only steers the prices; the bound is integral.
 */
final class MachineRelaxation {
    private static final long UNREACHABLE = 1L << 61;

    private static final int PATIENCE = 8;

    private final int machine;
    private final int jobs;
    private final FixedPoint scale;
    private final int load;
    private final int[] length;

    /** A job that ends after load t costs at least {@code max(alone, slope * t + intercept)}. */
    private final long[] alone;

    private final long[] slope;
    private final long[] intercept;
    private final long[] price;
    private final PriceSteps steps;

    /** For each load, the cheapest sequence and the cheapest that ends in another job: their costs and last jobs. */
    private final long[] first;

    private final long[] second;
    private final int[] firstJob;
    private final int[] secondJob;
    private @Nullable MachinePrices best;

    MachineRelaxation(CoarseShop shop, int machine, int[] goodOrder) {
        this.machine = machine;
        jobs = shop.jobs;
        length = new int[jobs];
        alone = new long[jobs];
        slope = new long[jobs];
        intercept = new long[jobs];
        FlatShop exact = shop.exact;
        long end = shop.horizon * shop.tick;
        int head = Integer.MAX_VALUE;
        for (int job = 0; job < jobs; job++) {
            length[job] = shop.time[job * shop.machines + machine];
            head = Math.min(head, shop.head(job, machine));
        }
        steps = new PriceSteps(length, PATIENCE);
        price = steps.price;
        scale = new FixedPoint(shop);
        for (int job = 0; job < jobs; job++) {
            if (exact.due[job] < end) {
                alone[job] = scale.of(shop.cost(job, shop.head(job, machine) + length[job] + shop.tail(job, machine)));
                slope[job] = scale.of(exact.weight[job] * shop.tick);
                intercept[job] =
                        scale.of(exact.weight[job] * ((head + shop.tail(job, machine)) * shop.tick - exact.due[job]));
            }
        }
        load = Arrays.stream(length).sum();
        first = new long[load + 1];
        second = new long[load + 1];
        firstJob = new int[load + 1];
        secondJob = new int[load + 1];
        int[] ownOrder = dispatchOrder();
        priceAtTheMargin(costOf(ownOrder) < costOf(goodOrder) ? ownOrder : goodOrder);
    }

    static long bytes(CoarseShop shop) {
        return 40L * shop.horizon + 64L * shop.jobs;
    }

    /** By weighted modified due date. On a large shop it suits this machine far better than the shop's best order. */
    private int[] dispatchOrder() {
        int[] order = IntStream.range(0, jobs).toArray();
        for (int position = 0, start = 0; position < jobs; start += length[order[position++]]) {
            int next = position;
            for (int i = position + 1; i < jobs; i++) {
                next = leeway(order[i], start) < leeway(order[next], start) ? i : next;
            }
            int job = order[next];
            order[next] = order[position];
            order[position] = job;
        }
        return order;
    }

    private double leeway(int job, int start) {
        double rate = (double) slope[job];
        return rate == 0 ? Double.MAX_VALUE : Math.max(length[job], (double) -intercept[job] / rate - start) / rate;
    }

    private long costOf(int[] order) {
        long cost = 0;
        int end = 0;
        for (int job : order) {
            end += length[job];
            cost += Math.max(alone[job], slope[job] * end + intercept[job]);
        }
        return cost;
    }

    /** Starts each price at what the job adds to a good order. A job with no length is in no sequence. */
    private void priceAtTheMargin(int[] order) {
        long lateSlopes = 0;
        int end = load;
        for (int position = jobs - 1; position >= 0; position--) {
            int job = order[position];
            long cost = length[job] == 0 ? alone[job] : Math.max(alone[job], slope[job] * end + intercept[job]);
            price[job] = PriceSteps.clamp(cost + lateSlopes * length[job]);
            lateSlopes += cost > alone[job] ? slope[job] : 0;
            end -= length[job];
        }
    }

    /** Goes on from other prices. */
    void restartAt(long[] prices) {
        steps.restartAt(prices);
    }

    /** Needs one step before. */
    MachinePrices best() {
        return Objects.requireNonNull(best);
    }

    long bestValue() {
        return steps.bestValue();
    }

    boolean hasConverged() {
        return steps.hasConverged();
    }

    /** One step, sized by the distance to a cost that is known to be reachable. */
    void improve(long knownCost, Runnable poll) {
        findCheapestSequences(poll);
        if (steps.areBestAt(first[load])) {
            best = new MachinePrices(machine, price.clone(), first.clone(), scale);
        }
        steps.move(countUses(), scale.roughly((double) knownCost));
    }

    private void findCheapestSequences(Runnable poll) {
        firstJob[0] = -1;
        for (int end = 1; end <= load; end++) {
            if (end % 4096 == 0) {
                poll.run();
            }
            findCheapestEndingAt(end);
        }
    }

    private void findCheapestEndingAt(int end) {
        long cheapest = UNREACHABLE / 2;
        long runnerUp = UNREACHABLE / 2;
        int cheapestJob = -1;
        int runnerUpJob = -1;
        for (int job = 0; job < jobs; job++) {
            int start = end - length[job];
            if (start < 0 || start == end) {
                continue;
            }
            long before = firstJob[start] == job ? second[start] : first[start];
            long cost = before + Branchless.max(alone[job], slope[job] * end + intercept[job]) - price[job];
            if (cost < runnerUp) {
                boolean leads = cost < cheapest;
                runnerUp = leads ? cheapest : cost;
                runnerUpJob = leads ? cheapestJob : job;
                cheapest = leads ? cost : cheapest;
                cheapestJob = leads ? job : cheapestJob;
            }
        }
        first[end] = cheapestJob < 0 ? UNREACHABLE : cheapest;
        second[end] = runnerUpJob < 0 ? UNREACHABLE : runnerUp;
        firstJob[end] = cheapestJob;
        secondJob[end] = runnerUpJob;
    }

    private int[] countUses() {
        int[] uses = Arrays.stream(length).map(time -> time == 0 ? 1 : 0).toArray();
        int next = -1;
        for (int end = load; end > 0; end -= length[next]) {
            next = firstJob[end] == next ? secondJob[end] : firstJob[end];
            uses[next]++;
        }
        return uses;
    }
}
