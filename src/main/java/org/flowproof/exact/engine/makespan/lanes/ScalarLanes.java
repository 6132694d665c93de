package org.flowproof.exact.engine.makespan.lanes;

import org.flowproof.exact.engine.makespan.node.TwoEndedShop;
import org.flowproof.shop.Branchless;
import org.flowproof.shop.Instance;

/** Judges one job at a time in longs, and drops it at the first machine where it does not fit. It suits any numbers. */
final class ScalarLanes extends ChildLanes {
    /** For each depth: the gaps at the front, the gaps at the back, and the slacks. */
    private final long[] nodes;

    private final long[] least;

    ScalarLanes(TwoEndedShop shop) {
        super(shop);
        nodes = new long[(shop.jobs + 1) * shop.rowLength()];
        least = new long[2 * shop.jobs];
    }

    static long bytes(TwoEndedShop shop) {
        return (shop.jobs + 1L) * (shop.rowLength() + 3) * Long.BYTES;
    }

    @Override
    public void open(long[] row, long limit, int free) {
        for (int machine = 0; machine < machines; machine++) {
            nodes[machine] = gapOf(row, TwoEndedShop.FRONT, machine);
            nodes[machines + machine] = gapOf(row, TwoEndedShop.BACK, machine);
            nodes[2 * machines + machine] = limit - row[2 * machines + machine];
        }
    }

    @Override
    public int fitting(int depth, int end, int block, int live) {
        long[] time = shop.time;
        boolean front = end == TwoEndedShop.FRONT;
        int gaps = (3 * depth + end) * machines;
        int slacks = (3 * depth + 2) * machines;
        int step = front ? 1 : -1;
        int fits = 0;
        for (int left = live; left != 0; left &= left - 1) {
            int lane = block * BLOCK + Integer.numberOfTrailingZeros(left);
            int times = jobAt[lane] * machines;
            long delay = front ? shop.release[jobAt[lane]] : 0;
            long slack = Instance.MAX_VALUE;
            for (int done = 0, machine = front ? 0 : machines - 1;
                    done < machines && slack > 0;
                    done++, machine += step) {
                long wait = Branchless.max(0, delay - nodes[gaps + machine]);
                slack = Branchless.min(slack, nodes[slacks + machine] - wait);
                delay = wait + time[times + machine];
            }
            least[2 * lane + end] = slack;
            fits |= slack > 0 ? Integer.lowestOneBit(left) : 0;
        }
        return fits;
    }

    @Override
    public long leastSlack(int end, int lane) {
        return least[2 * lane + end];
    }

    @Override
    public void descend(int depth, int end, int lane) {
        int child = 3 * (depth + 1) * machines;
        System.arraycopy(nodes, 3 * depth * machines, nodes, child, 3 * machines);
        boolean front = end == TwoEndedShop.FRONT;
        int gaps = child + end * machines;
        int step = front ? 1 : -1;
        long release = front ? shop.release[jobAt[lane]] : 0;
        long delay = release;
        for (int done = 0, machine = front ? 0 : machines - 1; done < machines; done++, machine += step) {
            long own = shop.time[jobAt[lane] * machines + machine];
            long excess = delay - nodes[gaps + machine];
            long wait = Branchless.max(0, excess);
            nodes[gaps + machine] = own + wait - excess;
            nodes[child + 2 * machines + machine] -= wait;
            delay = wait + own;
        }
        nodes[gaps + (front ? 0 : machines - 1)] += release;
    }

    @Override
    public long slack(int depth, int machine) {
        return nodes[(3 * depth + 2) * machines + machine];
    }
}
