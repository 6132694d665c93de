package org.flowproof.exact.engine.tardiness.single;

import java.util.SplittableRandom;
import org.flowproof.exact.engine.shared.FlatShop;

/**
 * Iterated dynasearch for one machine, after Congram, Potts and van de Velde (2002).
 * A swap or a move within a stretch of the order changes no time outside it, so one step can make the best
 * choice of many such changes side by side, by dynamic programming.
 */
public final class Dynasearch {
    private static final int SWAPS_OF_A_KICK = 6;
    private static final int KICKS_FROM_THE_BEST = 5;

    private enum Change {
        SWAP,
        FIRST_TO_THE_END,
        LAST_TO_THE_FRONT
    }

    private final FlatShop shop;
    private final int jobs;
    private final int[] order;
    /** For the first so many jobs of the order: their end, their cost, and the weight of those that are late. */
    private final long[] end;

    private final long[] cost;
    private final long[] lateWeight;
    /** For the first so many jobs: the most that can be gained, and the start and the kind of its last change. */
    private final long[] gain;

    private final int[] changeFrom;
    private final Change[] change;
    /** By position: what the jobs up to the stretch's end gain if this one moves behind them. */
    private final long[] gainOfOthers;

    private long work;

    public Dynasearch(FlatShop shop, int[] start) {
        this.shop = shop;
        jobs = shop.jobs;
        order = start.clone();
        end = new long[jobs + 1];
        cost = new long[jobs + 1];
        lateWeight = new long[jobs + 1];
        gain = new long[jobs + 1];
        changeFrom = new int[jobs + 1];
        change = new Change[jobs + 1];
        gainOfOthers = new long[jobs];
    }

    /** Roughly the nanoseconds so far. */
    long work() {
        return work;
    }

    /** Descends and kicks by turns for about this many nanoseconds, or just descends once. Returns the best order. */
    public int[] improve(long allWork, long seed, Runnable poll) {
        SplittableRandom random = new SplittableRandom(seed);
        long least = descend(poll);
        int[] best = order.clone();
        for (int kicks = 1; work < allWork && least > 0; kicks++) {
            kick(random);
            long found = descend(poll);
            if (found <= least) {
                least = found;
                best = order.clone();
            } else if (kicks % KICKS_FROM_THE_BEST == 0) {
                System.arraycopy(best, 0, order, 0, jobs);
            }
        }
        return best;
    }

    /** Neighbours that stay on time are shuffled first, which costs nothing and opens other changes. */
    private void kick(SplittableRandom random) {
        for (int sweep = 0; sweep < 3; sweep++) {
            measure();
            for (int position = 0; position + 1 < jobs; position++) {
                long both = end[position + 2];
                if (shop.cost(order[position], both) + shop.cost(order[position + 1], both) == 0
                        && random.nextBoolean()) {
                    swap(position, position + 1);
                }
            }
        }
        for (int swaps = 0; swaps < SWAPS_OF_A_KICK; swaps++) {
            swap(random.nextInt(jobs), random.nextInt(jobs));
        }
    }

    private long descend(Runnable poll) {
        do {
            measure();
            for (int last = 0; last < jobs; last++) {
                if (last % 64 == 0) {
                    poll.run();
                }
                findBestUpTo(last);
            }
            work += 4L * jobs * jobs + 100;
            makeChanges();
        } while (gain[jobs] > 0);
        return cost[jobs];
    }

    private void measure() {
        for (int position = 0; position < jobs; position++) {
            int job = order[position];
            end[position + 1] = end[position] + shop.time[job];
            long own = shop.cost(job, end[position + 1]);
            cost[position + 1] = cost[position] + own;
            lateWeight[position + 1] = lateWeight[position] + (own > 0 ? shop.weight[job] : 0);
        }
    }

    private void findBestUpTo(int last) {
        int job = order[last];
        long finish = end[last + 1];
        long own = cost[last + 1] - cost[last];
        gain[last + 1] = gain[last];
        changeFrom[last + 1] = last;
        gainOfOthers[last] = 0;
        long lossOfOthers = 0;
        for (int first = last - 1; first >= 0; first--) {
            int other = order[first];
            long others = cost[first + 1] - cost[first];
            long jobGains = own - shop.cost(job, end[first] + shop.time[job]);
            long otherLoses = shop.cost(other, finish) - others;
            gainOfOthers[first] += own - shop.cost(job, finish - shop.time[other]);
            lossOfOthers += shop.cost(other, end[first + 1] + shop.time[job]) - others;
            consider(first, last, gainOfOthers[first] - otherLoses, Change.FIRST_TO_THE_END);
            consider(first, last, jobGains - lossOfOthers, Change.LAST_TO_THE_FRONT);
            // Costs are convex, so the jobs between lose at least the shift times the weight of those that are late.
            long shift = shop.time[job] - shop.time[other];
            long atMost = jobGains - otherLoses - shift * (lateWeight[last] - lateWeight[first + 1]);
            if (gain[first] + atMost > gain[last + 1]) {
                consider(first, last, jobGains - otherLoses - lossByShift(first + 1, last, shift), Change.SWAP);
            }
        }
    }

    private long lossByShift(int from, int to, long shift) {
        long shifted = 0;
        for (int position = from; position < to; position++) {
            shifted += shop.cost(order[position], end[position + 1] + shift);
        }
        work += to - from;
        return shifted - (cost[to] - cost[from]);
    }

    private void consider(int first, int last, long gained, Change kind) {
        if (gain[first] + gained > gain[last + 1]) {
            gain[last + 1] = gain[first] + gained;
            changeFrom[last + 1] = first;
            change[last + 1] = kind;
        }
    }

    private void makeChanges() {
        for (int last = jobs - 1; last > 0; last = changeFrom[last + 1] - 1) {
            int first = changeFrom[last + 1];
            if (change[last + 1] == Change.SWAP) {
                swap(first, last);
            }
            for (int step = 0; step < last - first && change[last + 1] != Change.SWAP; step++) {
                int position = change[last + 1] == Change.FIRST_TO_THE_END ? first + step : last - 1 - step;
                swap(position, position + 1);
            }
        }
    }

    private void swap(int one, int other) {
        int job = order[one];
        order[one] = order[other];
        order[other] = job;
    }
}
