package org.flowproof.exact.engine.rules.paths;

import static org.flowproof.exact.engine.rules.paths.PathSweep.END;
import static org.flowproof.exact.engine.rules.paths.PathSweep.TAG_BITS;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.flowproof.shop.Branchless;

/**
 * A few of the paths on a {@link LineClock}, with their arcs in lists. Its first nodes are the lines' starts, and every arc leads
 * to a later node. Several nodes may be the same job and time, and differ in what has run before. Costs are tagged as in {@link PathSweep}.
 */
final class PathNetwork {
    private static final int NODES_BETWEEN_POLLS = 1 << 16;
    private static final long UNREACHED = Long.MAX_VALUE / 2;

    private final LineClock clock;
    private final Runnable poll;

    /** By node. A start has no cost, and {@link PathSweep#END} for its job. */
    private short[] job = new short[16];

    private long[] cost = new long[16];

    /** By node, and one more: its first arc. */
    private int[] first = new int[17];

    private int[] target = new int[16];
    private int nodes;
    private int arcs;

    /** After {@link #run}, by node: the cheapest path from it, and then the cheapest with another next job. */
    private long[] paths = {};

    private PathNetwork(LineClock clock, Runnable poll) {
        this.clock = clock;
        this.poll = poll;
    }

    static PathNetwork of(LineClock clock, PathArcs given, Runnable poll) {
        PathNetwork network = new PathNetwork(clock, poll);
        int[] number = new int[clock.cost.length];
        for (int line = 0; line < clock.lines.count; line++) {
            for (int job = 0; job < clock.jobs; job++) {
                int time = clock.first[line * clock.jobs + job];
                if (time <= clock.horizon) {
                    network.addArc(time * clock.jobs + job);
                }
            }
            network.endNode(END, 0);
        }
        for (int node = given.nodes.nextSetBit(0); node >= 0; node = given.nodes.nextSetBit(node + 1)) {
            int job = node % clock.jobs;
            for (int word = 0; word < given.words; word++) {
                for (long bits = given.bits[node * given.words + word]; bits != 0; bits &= bits - 1) {
                    int next = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                    network.addArc(clock.next(job, node / clock.jobs, next) * clock.jobs + next);
                }
            }
            number[node] = network.endNode(job, clock.cost[node]);
        }
        return network.renumbered(number);
    }

    private void addArc(int to) {
        target = arcs < target.length ? target : Arrays.copyOf(target, arcs + arcs / 2);
        target[arcs++] = to;
    }

    /** It has the arcs that were added since the last. */
    private int endNode(int ownJob, long ownCost) {
        if (nodes == job.length) {
            job = Arrays.copyOf(job, nodes + nodes / 2);
            cost = Arrays.copyOf(cost, job.length);
            first = Arrays.copyOf(first, job.length + 1);
        }
        if (nodes % NODES_BETWEEN_POLLS == 0) {
            poll.run();
        }
        job[nodes] = (short) ownJob;
        cost[nodes] = ownCost;
        first[nodes + 1] = arcs;
        return nodes++;
    }

    private PathNetwork renumbered(int[] number) {
        for (int arc = 0; arc < arcs; arc++) {
            target[arc] = number[target[arc]];
        }
        paths = new long[2 * nodes];
        return this;
    }

    /** The estimated nanoseconds of a {@link #run}. */
    long work() {
        return 2L * arcs + 8L * nodes;
    }

    int arcs() {
        return arcs;
    }

    /** Returns the cost less prices of the cheapest paths of all lines together. */
    long run(long[] prices) {
        long[] price = Arrays.copyOf(prices, END + 1);
        for (int end = nodes; end > 0; end -= NODES_BETWEEN_POLLS) {
            poll.run();
            settle(Math.max(0, end - NODES_BETWEEN_POLLS), end, price);
        }
        long total = 0;
        for (int line = 0; line < clock.lines.count; line++) {
            total += paths[2 * line] >> TAG_BITS;
        }
        return total;
    }

    private void settle(int from, int to, long[] price) {
        for (int node = to - 1; node >= from; node--) {
            int own = job[node];
            long least = END;
            long runnerUp = END;
            for (int arc = first[node]; arc < first[node + 1]; arc++) {
                long onward = (from(target[arc], own) & ~END) | job[target[arc]];
                runnerUp = Branchless.min(runnerUp, Branchless.max(least, onward));
                least = Branchless.min(least, onward);
            }
            long priced = (cost[node] - price[own]) << TAG_BITS;
            paths[2 * node] = priced + least;
            paths[2 * node + 1] = priced + runnerUp;
        }
    }

    /** The cheapest path from a node that does not go on with this job. Every path may end. */
    private long from(int node, int barred) {
        return paths[2 * node + (barred != END && (paths[2 * node] & END) == barred ? 1 : 0)];
    }

    /** The jobs along the cheapest path of a line. */
    int[] cheapest(int line) {
        IntStream.Builder jobs = IntStream.builder();
        for (int node = line, next = (int) (paths[2 * line] & END); next != END; ) {
            jobs.add(next);
            int arc = first[node];
            while (job[target[arc]] != next) {
                arc++;
            }
            next = (int) (from(target[arc], job[node]) & END);
            node = target[arc];
        }
        return jobs.build().toArray();
    }

    /** How often the cheapest paths of all lines run each job. */
    int[] uses() {
        int[] uses = new int[clock.jobs];
        for (int line = 0; line < clock.lines.count; line++) {
            for (int used : cheapest(line)) {
                uses[used]++;
            }
        }
        return uses;
    }

    /** By job. */
    int[] nodeCounts() {
        int[] counts = new int[END + 1];
        for (int node = 0; node < nodes; node++) {
            counts[job[node]]++;
        }
        return counts;
    }

    /**
     * After a run at these prices, on one line: the paths that run none of these jobs twice. A node gets a copy for each set of
     * them that may have run. An arc is left out if no path through it costs at most so much, less prices.
     */
    PathNetwork withAtMostOnce(int[] jobs, long[] prices, long most) {
        long[] price = Arrays.copyOf(prices, END + 1);
        int[] bit = new int[END + 1];
        for (int index = 0; index < jobs.length; index++) {
            bit[jobs[index]] = 1 << index;
        }
        // By copy: the cheapest way to it, tagged with the job before, and then the cheapest from another job.
        long[] until = new long[2 * (nodes << jobs.length)];
        Arrays.fill(until, UNREACHED);
        until[0] = END;
        int[] number = new int[nodes << jobs.length];
        PathNetwork made = new PathNetwork(clock, poll);
        for (int copy = 0; copy < number.length; copy++) {
            if (until[2 * copy] < UNREACHED) {
                int node = copy >> jobs.length;
                int seen = copy - (node << jobs.length);
                int own = job[node];
                long priced = (cost[node] - price[own]) << TAG_BITS;
                for (int arc = first[node]; arc < first[node + 1]; arc++) {
                    int next = job[target[arc]];
                    long arrival = (until[2 * copy + ((until[2 * copy] & END) == next ? 1 : 0)] & ~END) + priced;
                    if ((seen & bit[next]) == 0 && (arrival + from(target[arc], own)) >> TAG_BITS <= most) {
                        int to = (target[arc] << jobs.length) | seen | bit[next];
                        made.addArc(to);
                        arrive(until, 2 * to, arrival | own);
                    }
                }
                number[copy] = made.endNode(own, cost[node]);
            }
        }
        return made.renumbered(number);
    }

    private static void arrive(long[] until, int at, long arrival) {
        if (((until[at] ^ arrival) & END) != 0) {
            until[at + 1] = Branchless.min(until[at + 1], Branchless.max(until[at], arrival));
        }
        until[at] = Branchless.min(until[at], arrival);
    }
}
