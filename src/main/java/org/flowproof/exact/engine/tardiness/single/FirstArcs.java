package org.flowproof.exact.engine.tardiness.single;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.flowproof.exact.engine.tardiness.bound.CoarseShop;
import org.flowproof.exact.engine.tardiness.bound.FixedPoint;
import org.flowproof.exact.engine.tardiness.bound.OneMachineRules;
import org.flowproof.shop.Branchless;

/**
 * The runs and arcs that a {@link TimeNetwork} starts with. All would be too many, so those are left out that are too
 * costly even if the rest of the path only has to keep from running a job twice in a row.
 */
final class FirstArcs {
    private static final long UNREACHABLE = TimeNetwork.UNREACHABLE;

    private final CoarseShop shop;
    private final FixedPoint scale;
    private final OneMachineRules rules;
    private final long[] price;
    private final long most;
    private final int load;
    private final Half before;
    private final Half after;
    private final int[] earlierRuns;
    private int found;
    private long runs = 1;
    private long arcs;

    /** For the paths that cost at most {@code most}, less these prices. */
    FirstArcs(CoarseShop shop, long[] price, long most, Runnable poll) {
        this.shop = shop;
        this.price = price;
        this.most = most;
        scale = new FixedPoint(shop);
        rules = OneMachineRules.byDueDate(shop.exact);
        load = Arrays.stream(shop.time).sum();
        earlierRuns = new int[shop.jobs];
        before = new Half(true, poll);
        after = new Half(false, poll);
        walk((job, end) -> runs++, earlier -> arcs++, poll);
    }

    long runCount() {
        return runs;
    }

    long arcCount() {
        return arcs;
    }

    private long net(int job, int end) {
        return scale.of(shop.cost(job, end)) - price[job];
    }

    /** Told of each run after the start, in order of their end. */
    interface RunSink {
        void add(int job, int end);
    }

    /** Lists each run, followed by the numbers of the runs that may come before it. */
    void walk(RunSink runSink, IntConsumer arcSink, Runnable poll) {
        int longest = Arrays.stream(shop.time).max().orElseThrow();
        Ending[] recent = new Ending[longest + 1];
        Arrays.setAll(recent, time -> new Ending(shop.jobs));
        for (int end = 1, run = 1; end <= load; end++) {
            if (end % 64 == 0) {
                poll.run();
            }
            Ending here = recent[end % recent.length];
            here.firstRun = run;
            here.count = 0;
            for (int job = 0; job < shop.jobs; job++) {
                int start = end - shop.time[job];
                long room = most - after.without(job, end) - net(job, end);
                if (start >= 0 && before.without(job, start) <= room) {
                    long least = findArcs(recent[start % recent.length], job, end, room);
                    if (found > 0) {
                        runSink.add(job, end);
                        for (int i = 0; i < found; i++) {
                            arcSink.accept(earlierRuns[i]);
                        }
                        here.job[here.count] = job;
                        here.until[here.count++] = least + net(job, end);
                        run++;
                    }
                }
            }
        }
    }

    /** Fills {@link #earlierRuns}, and returns the cheapest path up to one of them. */
    private long findArcs(Ending earlier, int job, int end, long room) {
        found = 0;
        if (end == shop.time[job]) {
            earlierRuns[found++] = 0;
            return 0;
        }
        long least = UNREACHABLE;
        for (int i = 0; i < earlier.count; i++) {
            if (earlier.until[i] <= room && rules.mayBeNeighbours(earlier.job[i], job, end * shop.tick)) {
                earlierRuns[found++] = earlier.firstRun + i;
                least = Branchless.min(least, earlier.until[i]);
            }
        }
        return least;
    }

    /** The runs that end at one time. */
    private static final class Ending {
        final int[] job;
        final long[] until;
        int firstRun;
        int count;

        Ending(int jobs) {
            job = new int[jobs];
            until = new long[jobs];
        }
    }

    /** For each time, the cheapest way to fill the machine before it or after it, and the cheapest with another job next to it. */
    private final class Half {
        private final long[] best = new long[load + 1];
        private final long[] second = new long[load + 1];
        private final int[] bestJob = new int[load + 1];

        Half(boolean forwards, Runnable poll) {
            Arrays.fill(bestJob, -1);
            for (int filled = 1; filled <= load; filled++) {
                if (filled % 1024 == 0) {
                    poll.run();
                }
                fill(forwards ? filled : load - filled, filled, forwards ? -1 : 1);
            }
        }

        private void fill(int time, int filled, int towardsTheEdge) {
            best[time] = UNREACHABLE;
            second[time] = UNREACHABLE;
            for (int job = 0; job < shop.jobs; job++) {
                int other = time + towardsTheEdge * shop.time[job];
                long rest = shop.time[job] > filled ? UNREACHABLE : without(job, other);
                long cost = rest == UNREACHABLE ? UNREACHABLE : rest + net(job, Math.max(time, other));
                second[time] = Branchless.min(second[time], Branchless.max(best[time], cost));
                if (cost < best[time]) {
                    best[time] = cost;
                    bestJob[time] = job;
                }
            }
        }

        long without(int job, int time) {
            return bestJob[time] == job ? second[time] : best[time];
        }
    }
}
