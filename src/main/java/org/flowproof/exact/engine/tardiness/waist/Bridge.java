package org.flowproof.exact.engine.tardiness.waist;

import java.util.Arrays;
import java.util.BitSet;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.tardiness.forward.StateSearch;
import org.flowproof.exact.engine.tardiness.lattice.CostTarget;
import org.flowproof.exact.engine.tardiness.lattice.Lattice;
import org.flowproof.exact.engine.tardiness.lattice.Layer;
import org.flowproof.exact.engine.tardiness.lattice.SearchContext;
import org.flowproof.shop.Schedule;

/**
 * Tries to finish a proof from a {@link Waist}, without the layers below it.
 *
 * <p>It branches on the first jobs, depth first, and keeps its own stacks since it may go as deep as there are jobs.
 * A start is kept only while some set of the waist contains it and, from
 * the times projected for that set, some real path through the upper layers stays below the limit. Every schedule below
 * the limit has such a set and such a path, and its times are no earlier than the projected ones.
 */
final class Bridge {
    private static final long WORK_BETWEEN_POLLS = 200_000;

    private final SearchContext context;
    private final FlatShop shop;
    private final Lattice lattice;
    private final Waist waist;
    private final CostTarget target;
    private final RefutedStarts refuted;
    private final int[] order;
    private final BitSet placed = new BitSet();

    /** By position: the machines' times and the cost before it, and the sets of the waist that are still possible. */
    private final long[][] free;

    private final long[] cost;
    private final int[][] possible;
    /** By position: how many sets are possible. */
    private final int[] possibleCount;

    /** By position, on a path through the upper layers: the set, the next of its edges to try, and the cost before it. */
    private final int[] pathSet;

    private final int[] pathEdge;
    private final long[] pathCost;

    private final long[] loadDone;
    private final int[] ticks;
    private long limit;
    private long workLeft;
    private long nextPoll;

    Bridge(SearchContext context, Lattice lattice, Waist waist, CostTarget target) {
        this.context = context;
        this.lattice = lattice;
        this.waist = waist;
        this.target = target;
        shop = context.shop.exact;
        refuted = new RefutedStarts(shop.machines, context.memory);
        order = new int[shop.jobs];
        free = new long[shop.jobs + 1][shop.machines];
        cost = new long[shop.jobs + 1];
        possible = new int[waist.done][waist.count];
        possibleCount = new int[waist.done];
        possibleCount[0] = waist.count;

        pathSet = new int[shop.jobs + 1];
        pathEdge = new int[shop.jobs + 1];
        pathCost = new long[shop.jobs + 1];
        loadDone = new long[shop.machines];
        ticks = new int[shop.machines];
        for (int set = 0; set < waist.count; set++) {
            possible[0][set] = set;
        }
    }

    static long bytes(FlatShop shop, long done, long sets) {
        return (shop.jobs + 1L) * (96 + (long) Long.BYTES * shop.machines) + done * sets * Integer.BYTES;
    }

    /** Whether nothing is left below the limit, if that takes no more than this work. Another call goes on from there. */
    boolean cross(long work) {
        workLeft = work;
        nextPoll = work;
        limit = target.limit();
        placed.clear();
        Arrays.fill(loadDone, 0);
        return refutesEveryStart();
    }

    void release() {
        refuted.release();
    }

    private boolean refutesEveryStart() {
        int position = 0;
        int job = nextJob(0, 0);
        while (job < shop.jobs || position > 0) {
            if (job == shop.jobs) {
                refuted.add(placed, free[position], cost[position]);
                job = order[--position];
            } else {
                order[position] = job;
                cost[position + 1] = cost[position] + shop.append(job, free[position], 0, free[position + 1]);
                place(job, 1);
                boolean alive = false;
                if (position + 1 == waist.done) {
                    exhaust(job, possibleCount[position]);
                } else {
                    alive = survives(position + 1);
                }
                if (workLeft < 0) {
                    return false;
                }
                if (alive) {
                    job = nextJob(++position, 0);
                    continue;
                }
            }
            place(job, -1);
            job = nextJob(position, job + 1);
        }
        return true;
    }

    /** The lowest job from this number on that may take the position, or the number of jobs if there is none. */
    private int nextJob(int position, int from) {
        if (position >= context.pinnedStart.size()) {
            return Math.min(shop.jobs, placed.nextClearBit(from));
        }
        int pinned = context.pinnedStart.get(position);
        return pinned >= from ? pinned : shop.jobs;
    }

    private void place(int job, int sign) {
        placed.set(job, sign > 0);
        for (int machine = 0; machine < shop.machines; machine++) {
            loadDone[machine] += sign * shop.time[job * shop.machines + machine];
        }
    }

    /** Whether the start of this length must be branched on. */
    private boolean survives(int length) {
        waitForNextJob(free[length]);
        if (refuted.covers(placed, free[length], cost[length])) {
            return false;
        }
        long workBefore = workLeft;
        possibleCount[length] = keepPossibleSets(length, possibleCount[length - 1]);
        if (possibleCount[length] == 0 && workLeft >= 0 && workBefore - workLeft > WORK_BETWEEN_POLLS) {
            refuted.add(placed, free[length], cost[length]);
        }
        return possibleCount[length] > 0;
    }

    /** No job reaches a machine before the one ahead has run the shortest of those left, so this delays none. */
    private void waitForNextJob(long[] times) {
        workLeft -= 2L * shop.jobs * shop.machines;
        for (int machine = 1; machine < shop.machines; machine++) {
            long shortest = FlatShop.DEAD;
            for (int job = placed.nextClearBit(0); job < shop.jobs; job = placed.nextClearBit(job + 1)) {
                shortest = Math.min(shortest, shop.time[job * shop.machines + machine - 1]);
            }
            times[machine] = Math.max(times[machine], times[machine - 1] + shortest);
        }
    }

    /** One path keeps a start alive, so the sets after the first that has one are only screened. */
    private int keepPossibleSets(int length, int sets) {
        int kept = 0;
        for (int i = 0; i < sets && workLeft >= 0; i++) {
            int set = possible[length - 1][i];
            if (waist.contains(set, order[length - 1])) {
                waist.project(set, free[length], loadDone, free[waist.done]);
                long least = Math.max(cost[length], waist.leastCost[set]);
                if (kept > 0
                        ? mayStayBelow(waist.done, waist.index[set], least)
                        : hasPath(waist.done, waist.index[set], least)) {
                    possible[length][kept++] = set;
                }
            }
        }
        return kept;
    }

    /** The start is a whole set of the waist, so its times are real, and each path found is a better schedule. */
    private void exhaust(int job, int sets) {
        for (int i = 0; i < sets; i++) {
            int set = possible[waist.done - 1][i];
            while (waist.contains(set, job) && hasPath(waist.done, waist.index[set], cost[waist.done])) {
                context.incumbent.offer(Schedule.of(context.instance, order));
                limit = target.limit();
            }
        }
    }

    /** Whether some path from a set, at the times {@code free[done]}, stays below the limit. Puts it in the order. */
    private boolean hasPath(int from, int set, long before) {
        int done = enters(from, set, before) ? from : from - 1;
        while (done >= from && done < shop.jobs) {
            Layer layer = lattice.layer(done);
            int edge = pathEdge[done]++;
            if (edge == layer.firstEdge[pathSet[done] + 1] || workLeft < 0) {
                done--;
            } else if (layer.target[edge] != Layer.CUT) {
                order[done] = layer.job[edge];
                long after = pathCost[done] + shop.append(layer.job[edge], free[done], 0, free[done + 1]);
                done += enters(done + 1, layer.target[edge], after) ? 1 : 0;
            }
        }
        return done == shop.jobs;
    }

    private boolean enters(int done, int set, long before) {
        if (!mayStayBelow(done, set, before)) {
            return false;
        }
        pathSet[done] = set;
        pathEdge[done] = lattice.layer(done).firstEdge[set];
        pathCost[done] = before;
        return true;
    }

    private boolean mayStayBelow(int done, int set, long before) {
        workLeft -= StateSearch.childWork(shop.machines);
        if (workLeft < nextPoll) {
            context.workers.poll();
            limit = target.limit();
            nextPoll = workLeft - WORK_BETWEEN_POLLS;
        }
        context.shop.toTicks(free[done], 0, ticks);
        return before + lattice.layer(done).restAfter(set, ticks) < limit;
    }
}
