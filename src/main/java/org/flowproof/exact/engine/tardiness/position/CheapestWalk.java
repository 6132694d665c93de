package org.flowproof.exact.engine.tardiness.position;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.flowproof.exact.engine.shared.Workers;

/**
 * The exact half of the positional bound, all in integers.
 *
 * <p>A walk puts any job at each position, but not the same twice in a row, and earns a job's price each time. Every
 * order is a walk that earns each price once. So the cheapest walk under a {@link GridFlow}, plus all prices, is a bound
 * whatever the prices are.
 */
final class CheapestWalk {
    private CheapestWalk() {}

    /** The estimated nanoseconds. */
    static long work(UnitShop shop) {
        return (long) shop.jobs * shop.jobs * jobWork(shop);
    }

    private static long jobWork(UnitShop shop) {
        return (2L + shop.machines) * (2 + Math.min(shop.jobs, 100) / 2);
    }

    /** A lower bound on the total tardiness in ticks. */
    static long bound(UnitShop shop, GridFlow flow, long[] prices, Workers workers) {
        long[] values = new long[shop.jobs];
        Arrays.setAll(values, job -> flow.cost(0, job) - prices[job]);
        long[] latest = values;
        for (int position = 1; position < shop.jobs; position++) {
            latest = extend(shop, flow, prices, position, latest, workers);
        }
        long total = Arrays.stream(latest).min().orElseThrow()
                + Arrays.stream(prices).sum();
        return Math.max(0, -Math.floorDiv(-total, 2 * GridFlow.UNIT));
    }

    /** For each job, at most the cost of the cheapest walk that has it at this position. */
    private static long[] extend(
            UnitShop shop, GridFlow flow, long[] prices, int position, long[] before, Workers workers) {
        int[] cheapestFirst = IntStream.range(0, shop.jobs)
                .boxed()
                .sorted(Comparator.comparingLong(job -> before[job]))
                .mapToInt(Integer::intValue)
                .toArray();
        long[] values = new long[shop.jobs];
        Arrays.setAll(values, job -> flow.cost(position, job) - prices[job]);
        // A job that is dearer than this will hardly be on the cheapest walk, so its pair counts as free.
        long hopeless = Arrays.stream(values).min().orElseThrow()
                + (long) (2
                        * shop.meanTime
                        * (double) Arrays.stream(flow.diagonal[position]).sum());
        workers.forEach(shop.jobs, jobWork(shop), (from, to) -> {
            for (int job = from; job < to; job++) {
                long least = values[job] > hopeless ? before[cheapestFirst[0]] : Long.MAX_VALUE;
                for (int rank = 0; rank < shop.jobs && before[cheapestFirst[rank]] < least; rank++) {
                    int other = cheapestFirst[rank];
                    least = other == job ? least : Math.min(least, before[other] + flow.pairCost(position, other, job));
                }
                values[job] += least;
            }
        });
        return values;
    }
}
