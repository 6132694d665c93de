package org.flowproof.exact.engine.tardiness.single;

import java.util.ArrayDeque;
import java.util.Arrays;
import org.flowproof.exact.engine.tardiness.bound.CoarseShop;
import org.flowproof.exact.engine.tardiness.bound.FixedPoint;
import org.flowproof.exact.engine.tardiness.bound.OneMachineRules;
import org.flowproof.shop.Branchless;

/**
 * The runs that a job may have on a single machine, each with its end, and the arcs from one run to the next.
 *
 * <p>A path fills the machine from 0. It may use a job any number of times and earns its price each time, but
 * neighbours obey {@link OneMachineRules#mayBeNeighbours}. That allows one order of each pair at each time, so a job
 * can hardly come back, and the bound is nearly exact. An arc is deleted once the cheapest whole path through it
 * reaches the best cost, which makes later sweeps quick. So the network holds the optimum that the rules keep, as long
 * as that is below the best cost. The method is that of Tanaka, Fujikuma and Araki (2009).
 */
final class TimeNetwork {
    static final long UNREACHABLE = 1L << 60;

    private static final int RUNS_BETWEEN_POLLS = 8192;

    private final CoarseShop shop;
    private final FixedPoint scale;
    private final int load;

    /** By run, in order of their end. Run 0 stands for the start, and has no job. */
    private final char[] job;

    private final int[] end;
    /** The runs that may come before run r are {@code earlier[firstArc[r]..firstArc[r + 1]]}. */
    private final int[] firstArc;

    private final int[] earlier;
    /** By run: the cost less prices of the cheapest path that ends with it. */
    private final long[] until;

    private int runs;

    TimeNetwork(CoarseShop shop, FirstArcs first, Runnable poll) {
        this.shop = shop;
        scale = new FixedPoint(shop);
        load = Arrays.stream(shop.time).sum();
        int room = (int) first.runCount();
        job = new char[room];
        end = new int[room];
        firstArc = new int[room + 1];
        until = new long[room];
        earlier = new int[(int) first.arcCount()];
        runs = 1;
        first.walk(this::addRun, run -> earlier[firstArc[runs]++] = run, poll);
    }

    private void addRun(int itsJob, int itsEnd) {
        job[runs] = (char) itsJob;
        end[runs++] = itsEnd;
        firstArc[runs] = firstArc[runs - 1];
    }

    /** Its rules need exact times and costs, and a job must take time. */
    static boolean suits(CoarseShop shop) {
        return OneMachineRules.applyTo(shop.exact)
                && new FixedPoint(shop).isExact()
                && Arrays.stream(shop.exact.time).allMatch(time -> time > 0 && time % shop.tick == 0);
    }

    /** With room for a deletion and for two {@link NetworkBound}s. */
    static long bytes(long runs, long arcs) {
        return 50 * runs + Integer.BYTES * arcs;
    }

    /** Roughly the nanoseconds of a sweep. */
    long sweepWork() {
        return 12L * runs + 3L * firstArc[runs] / 2 + 1000;
    }

    private long net(int run, long[] price) {
        return scale.of(shop.cost(job[run], end[run])) - price[job[run]];
    }

    /** Finds the cheapest path up to each run, and returns that of a whole one. */
    long sweep(long[] price, Runnable poll) {
        for (int from = 1; from < runs; from += RUNS_BETWEEN_POLLS) {
            poll.run();
            sweep(from, Math.min(runs, from + RUNS_BETWEEN_POLLS), price);
        }
        int last = cheapestLast();
        return last == 0 ? UNREACHABLE : until[last];
    }

    private void sweep(int from, int to, long[] price) {
        for (int run = from; run < to; run++) {
            long least = UNREACHABLE;
            for (int arc = firstArc[run]; arc < firstArc[run + 1]; arc++) {
                least = Branchless.min(least, until[earlier[arc]]);
            }
            until[run] = least == UNREACHABLE ? UNREACHABLE : least + net(run, price);
        }
    }

    private int cheapestLast() {
        int best = 0;
        for (int run = runs - 1; end[run] == load; run--) {
            best = best == 0 || until[run] < until[best] ? run : best;
        }
        return best;
    }

    /** The jobs of the last sweep's cheapest whole path. There must be one. */
    int[] cheapestPath() {
        ArrayDeque<Integer> path = new ArrayDeque<>();
        for (int run = cheapestLast(); run > 0; ) {
            path.addFirst((int) job[run]);
            int best = earlier[firstArc[run]];
            for (int arc = firstArc[run]; arc < firstArc[run + 1]; arc++) {
                best = until[earlier[arc]] < until[best] ? earlier[arc] : best;
            }
            run = best;
        }
        return path.stream().mapToInt(Integer::intValue).toArray();
    }

    /** After a sweep at these prices: deletes what lies on no whole path that costs at most {@code most}. */
    void keepPathsUpTo(long most, long[] price, Runnable poll) {
        long[] after = new long[runs];
        Arrays.setAll(after, run -> end[run] == load ? 0 : UNREACHABLE);
        for (int run = runs - 1; run > 0; run--) {
            if (run % RUNS_BETWEEN_POLLS == 0) {
                poll.run();
            }
            if (until[run] + after[run] <= most) {
                long from = after[run] + net(run, price);
                for (int arc = firstArc[run]; arc < firstArc[run + 1]; arc++) {
                    after[earlier[arc]] = Branchless.min(after[earlier[arc]], from);
                }
            }
        }
        compact(after, most, price);
    }

    private void compact(long[] after, long most, long[] price) {
        int[] renumbered = new int[runs];
        long[] oldUntil = Arrays.copyOf(until, runs);
        int kept = 1;
        int arcs = 0;
        for (int run = 1, arc = 0; run < runs; run++) {
            int stop = firstArc[run + 1];
            if (oldUntil[run] + after[run] <= most) {
                long room = most - after[run] - net(run, price);
                firstArc[kept] = arcs;
                for (; arc < stop; arc++) {
                    if (oldUntil[earlier[arc]] <= room) {
                        earlier[arcs++] = renumbered[earlier[arc]];
                    }
                }
                job[kept] = job[run];
                end[kept] = end[run];
                until[kept] = oldUntil[run];
                renumbered[run] = kept++;
            }
            arc = stop;
        }
        runs = kept;
        firstArc[kept] = arcs;
    }

    /** The bound that the last sweep gives, which was at these prices. */
    NetworkBound bound(long[] price) {
        int[] firstEnding = new int[load + 2];
        for (int time = 0, run = 1; time < firstEnding.length; time++) {
            while (run < runs && end[run] < time) {
                run++;
            }
            firstEnding[time] = run;
        }
        return new NetworkBound(shop, price.clone(), firstEnding, Arrays.copyOf(job, runs), Arrays.copyOf(until, runs));
    }
}
