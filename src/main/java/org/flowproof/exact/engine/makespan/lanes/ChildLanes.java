package org.flowproof.exact.engine.makespan.lanes;

import org.flowproof.exact.engine.makespan.node.TwoEndedShop;

/**
 * The nodes on one path of a depth-first search, with a lane for each free job. Used by one thread.
 *
 * <p>It keeps a node as differences, which stay below the limit. A machine's slack is the limit less its sum. Its gap
 * at an end is how much later that end frees it than the machine before. A job that comes to a machine with a delay
 * makes the machine wait for as long as that delay exceeds the gap, and fits if every wait is less than the slack.
 */
public abstract class ChildLanes {
    /** The lanes of one block, and so the bits of a mask. */
    public static final int BLOCK = 16;

    /** The job in each lane. */
    public final int[] jobAt;

    final TwoEndedShop shop;
    final int machines;

    ChildLanes(TwoEndedShop shop) {
        this.shop = shop;
        machines = shop.machines;
        jobAt = new int[shop.jobs];
    }

    public static int blocks(int lanes) {
        return (lanes + BLOCK - 1) / BLOCK;
    }

    /** Makes this row, whose bound is below the limit, the node at depth 0. Its free jobs are in the first lanes. */
    public abstract void open(long[] row, long limit, int free);

    /** Which of a block's live lanes hold a job that fits at this end of the node at this depth. */
    public abstract int fitting(int depth, int end, int block, int live);

    /** The least slack that a job leaves, if the latest {@link #fitting} of its end and block let it pass. */
    public abstract long leastSlack(int end, int lane);

    /** Makes a child that fits the node at the next depth. */
    public abstract void descend(int depth, int end, int lane);

    public abstract long slack(int depth, int machine);

    public void swap(int one, int other) {
        int job = jobAt[one];
        jobAt[one] = jobAt[other];
        jobAt[other] = job;
    }

    /** The first machine of an end has its own time for a gap, since release dates are measured against that. */
    final long gapOf(long[] row, int end, int machine) {
        int at = end * machines + machine;
        return end == TwoEndedShop.FRONT
                ? row[at] - (machine == 0 ? 0 : row[at - 1])
                : row[at] - (machine == machines - 1 ? 0 : row[at + 1]);
    }
}
