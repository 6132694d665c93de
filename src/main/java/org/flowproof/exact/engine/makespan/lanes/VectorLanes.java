package org.flowproof.exact.engine.makespan.lanes;

import org.flowproof.exact.engine.makespan.node.TwoEndedShop;

/**
 * The layout that both kinds of vector lanes use. Bounding a node stores the gaps and slacks of all its children, lane
 * by lane, so to descend is only to point at one lane of them, and a node costs no scalar pass over the machines.
 */
abstract class VectorLanes extends ChildLanes {
    /** From one machine to the next among the stored children: a block of gaps, then a block of slacks. */
    static final int STRIDE = 2 * BLOCK;

    /** Where the node at each depth has the gaps of its two ends, and its slacks. */
    final int[] gapsAt;

    final int[] slacksAt;

    /** Where the children of each depth begin. */
    private final int[] childrenAt;

    VectorLanes(TwoEndedShop shop) {
        super(shop);
        gapsAt = new int[2 * (shop.jobs + 1)];
        slacksAt = new int[shop.jobs + 1];
        childrenAt = new int[shop.jobs + 1];
    }

    /** The numbers of the node at depth 0 and of the children of every depth. */
    static long nodeCells(TwoEndedShop shop) {
        long blocks = 1;
        for (int free = 1; free <= shop.jobs; free++) {
            blocks += blocks(free);
        }
        return 2 * blocks * shop.machines * STRIDE;
    }

    /** A block has a row of times for each machine, and then a row of release dates. */
    static int timeCells(TwoEndedShop shop) {
        return blocks(shop.jobs) * (shop.machines + 1) * BLOCK;
    }

    final int timesAt(int lane) {
        return lane / BLOCK * (machines + 1) * BLOCK + lane % BLOCK;
    }

    final int childrenAt(int depth, int end, int block) {
        return childrenAt[depth] + (2 * block + end) * machines * STRIDE;
    }

    abstract void setNode(int at, long value);

    abstract void setTime(int at, long value);

    @Override
    public final void open(long[] row, long limit, int free) {
        gapsAt[TwoEndedShop.FRONT] = 0;
        gapsAt[TwoEndedShop.BACK] = 1;
        slacksAt[0] = 2;
        for (int machine = 0; machine < machines; machine++) {
            setNode(machine * STRIDE, gapOf(row, TwoEndedShop.FRONT, machine));
            setNode(machine * STRIDE + 1, gapOf(row, TwoEndedShop.BACK, machine));
            setNode(machine * STRIDE + 2, limit - row[2 * machines + machine]);
        }
        childrenAt[0] = machines * STRIDE;
        for (int lane = 0; lane < free; lane++) {
            childrenAt[lane + 1] = childrenAt(lane, 0, blocks(free - lane));
            for (int machine = 0; machine < machines; machine++) {
                setTime(timesAt(lane) + machine * BLOCK, shop.time[jobAt[lane] * machines + machine]);
            }
            setTime(timesAt(lane) + machines * BLOCK, shop.release[jobAt[lane]]);
        }
    }

    @Override
    public final void descend(int depth, int end, int lane) {
        int child = childrenAt(depth, end, lane / BLOCK) + lane % BLOCK;
        gapsAt[2 * depth + 2 + end] = child;
        gapsAt[2 * depth + 3 - end] = gapsAt[2 * depth + 1 - end];
        slacksAt[depth + 1] = child + BLOCK;
    }
}
