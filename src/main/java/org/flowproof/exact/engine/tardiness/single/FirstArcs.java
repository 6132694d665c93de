package org.flowproof.exact.engine.tardiness.single;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.flowproof.exact.engine.shared.JobSets;
import org.flowproof.exact.engine.shared.LongList;
import org.flowproof.exact.engine.shared.MemoryBudget;
import org.flowproof.exact.engine.shared.Workers;
import org.flowproof.exact.engine.tardiness.bound.CoarseShop;
import org.flowproof.exact.engine.tardiness.bound.FixedPoint;
import org.flowproof.exact.engine.tardiness.bound.OneMachineRules;
import org.flowproof.shop.Branchless;

/**
 * The runs and arcs that a {@link TimeNetwork} starts with. All would be too many, so those are left out that are too
 * costly even if the rest of the path only has to keep from running a job twice in a row.
 */
final class FirstArcs implements AutoCloseable {
    private static final int STRETCHES = 24;
    private static final long UNREACHABLE = TimeNetwork.UNREACHABLE;

    private final CoarseShop shop;
    private final FixedPoint scale;
    private final OneMachineRules rules;
    private final long[] price;
    private final long most;
    private final int load;
    private final int longest;
    private final Half before;
    private final Half after;
    private final MemoryBudget memory;
    private final List<ArcStretch> stretches = new ArrayList<>();

    /** For the paths that cost at most {@code most}, less these prices. */
    FirstArcs(CoarseShop shop, long[] price, long most, Workers workers, MemoryBudget memory) {
        this.shop = shop;
        this.price = price;
        this.most = most;
        this.memory = memory;
        scale = new FixedPoint(shop);
        rules = OneMachineRules.byDueDate(shop.exact);
        load = Arrays.stream(shop.time).sum();
        longest = Arrays.stream(shop.time).max().orElseThrow();
        before = new Half(true);
        after = new Half(false);
        workers.onThreads(2, side -> (side == 0 ? before : after).fill(workers::poll));
        int length = Math.max(longest, load / STRETCHES) + 1;
        for (int from = 1; from <= load; from += length) {
            stretches.add(new ArcStretch(from, Math.min(load + 1, from + length)));
        }
    }

    /** Finds the arcs, a stretch of time on each thread. Returns false if memory cannot hold them. */
    boolean find(Workers workers) {
        try {
            workers.onThreads(stretches.size(), index -> stretches.get(index).find(workers::poll));
            return true;
        } catch (MemoryBudget.Full full) {
            return false;
        }
    }

    @Override
    public void close() {
        stretches.forEach(stretch -> stretch.found.release());
    }

    long runCount() {
        return 1 + stretches.stream().mapToLong(stretch -> stretch.runs).sum();
    }

    /** At most. */
    long arcCount() {
        return stretches.stream().mapToLong(stretch -> stretch.arcs).sum();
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
        int words = JobSets.words(shop.jobs);
        // By end, as far back as a job reaches, and then job: the run's number, or 0 if it has been left out.
        int[][] numbers = new int[longest + 1][shop.jobs];
        int run = 1;
        int cleared = 0;
        for (ArcStretch stretch : stretches) {
            poll.run();
            long[] found = stretch.found.array();
            for (int at = 0; at < stretch.found.size(); at += 1 + words) {
                int end = (int) (found[at] / shop.jobs);
                int job = (int) (found[at] % shop.jobs);
                while (cleared < end) {
                    Arrays.fill(numbers[++cleared % numbers.length], 0);
                }
                runSink.add(job, end);
                numbers[end % numbers.length][job] = run++;
                if (end == shop.time[job]) {
                    arcSink.accept(0);
                }
                listArcs(found, at + 1, numbers[(end - shop.time[job]) % numbers.length], arcSink);
            }
        }
    }

    private void listArcs(long[] jobs, int at, int[] numbers, IntConsumer arcSink) {
        for (int word = 0; word * JobSets.BITS < shop.jobs; word++) {
            for (long left = jobs[at + word]; left != 0; left &= left - 1) {
                int earlier = numbers[word * JobSets.BITS + Long.numberOfTrailingZeros(left)];
                if (earlier > 0) {
                    arcSink.accept(earlier);
                }
            }
        }
    }

    /** The runs that end in one stretch of time. It needs nothing of the others. */
    private final class ArcStretch {
        /** For each run its end and job in one number, and then the set of the jobs that may come before it. */
        final LongList found = new LongList(memory);

        long runs;
        long arcs;
        private final int from;
        private final int to;

        ArcStretch(int from, int to) {
            this.from = from;
            this.to = to;
        }

        void find(Runnable poll) {
            Ending[] recent = new Ending[longest + 1];
            Arrays.setAll(recent, time -> new Ending(shop.jobs));
            for (int end = Math.max(1, from - longest); end < to; end++) {
                if (end % 16 == 0) {
                    poll.run();
                }
                Ending here = recent[end % recent.length];
                here.count = 0;
                for (int job = 0; job < shop.jobs; job++) {
                    int start = end - shop.time[job];
                    long room = most - after.without(job, end) - net(job, end);
                    long least = start < 0 ? UNREACHABLE : before.without(job, start);
                    if (start >= 0 && least <= room && end >= from) {
                        least = addRun(recent[start % recent.length], job, end, room);
                    }
                    if (least < UNREACHABLE && least <= room) {
                        here.job[here.count] = job;
                        here.until[here.count++] = least + net(job, end);
                    }
                }
            }
        }

        /** Returns the cheapest path up to a run that may come before it. If there is none, it is not added. */
        private long addRun(Ending earlier, int job, int end, long room) {
            int at = found.extend(1 + JobSets.words(shop.jobs));
            long[] row = found.array();
            row[at] = (long) end * shop.jobs + job;
            boolean first = end == shop.time[job];
            long least = first ? 0 : UNREACHABLE;
            for (int i = 0; i < earlier.count && !first; i++) {
                if (earlier.until[i] <= room && rules.mayBeNeighbours(earlier.job[i], job, end * shop.tick)) {
                    JobSets.add(row, at + 1, earlier.job[i]);
                    least = Branchless.min(least, earlier.until[i]);
                }
            }
            if (least == UNREACHABLE) {
                found.truncate(at);
            } else {
                runs++;
                arcs += first ? 1 : JobSets.size(row, at + 1, shop.jobs);
            }
            return least;
        }
    }

    /** The runs that end at one time, each with at most what a path up to it costs. */
    private static final class Ending {
        final int[] job;
        final long[] until;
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

        private final boolean forwards;

        Half(boolean forwards) {
            this.forwards = forwards;
        }

        void fill(Runnable poll) {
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
