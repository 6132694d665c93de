package org.flowproof.exact.engine.makespan.lanes;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.flowproof.exact.engine.makespan.node.TwoEndedShop;

/** {@link ShortLanes} for a limit that needs an int, with eight children in a vector. */
final class IntLanes extends VectorLanes {
    private static final VectorSpecies<Integer> SPECIES = IntVector.SPECIES_256;
    private static final int[] LANE_BITS = new int[BLOCK];

    static {
        for (int lane = 0; lane < BLOCK; lane++) {
            LANE_BITS[lane] = 1 << lane;
        }
    }

    private final int[] times;
    private final int[] nodes;
    private final int[] least;

    IntLanes(TwoEndedShop shop) {
        super(shop);
        times = new int[timeCells(shop)];
        nodes = new int[Math.toIntExact(nodeCells(shop))];
        least = new int[2 * blocks(shop.jobs) * BLOCK];
    }

    static boolean isNative() {
        return IntVector.SPECIES_PREFERRED.length() >= SPECIES.length();
    }

    @Override
    public int fitting(int depth, int end, int block, int live) {
        int lower = (live & 0xff) == 0 ? 0 : fittingEight(depth, end, block * BLOCK);
        return live & (live >> 8 == 0 ? lower : lower | fittingEight(depth, end, block * BLOCK + 8));
    }

    private int fittingEight(int depth, int end, int lane) {
        int[] times = this.times;
        int[] nodes = this.nodes;
        int first = end * (machines - 1);
        int step = 1 - 2 * end;
        int own = timesAt(lane);
        int gaps = gapsAt[2 * depth + end];
        int slacks = slacksAt[depth];
        int children = childrenAt(depth, end, lane / BLOCK) + lane % BLOCK;
        IntVector zero = IntVector.zero(SPECIES);
        IntVector release =
                IntVector.fromArray(SPECIES, times, own + machines * BLOCK).and(end - 1);
        IntVector delay = release;
        IntVector leastSlack = IntVector.broadcast(SPECIES, Integer.MAX_VALUE);
        for (int done = 0, machine = first; done < machines; done++, machine += step) {
            int row = machine * STRIDE;
            IntVector time = IntVector.fromArray(SPECIES, times, own + machine * BLOCK);
            IntVector excess = delay.sub(nodes[gaps + row]);
            IntVector wait = excess.max(zero);
            IntVector slack = IntVector.broadcast(SPECIES, nodes[slacks + row]).sub(wait);
            delay = wait.add(time);
            delay.sub(excess).intoArray(nodes, children + row);
            slack.intoArray(nodes, children + row + BLOCK);
            leastSlack = leastSlack.min(slack);
        }
        IntVector.fromArray(SPECIES, nodes, children + first * STRIDE)
                .add(release)
                .intoArray(nodes, children + first * STRIDE);
        leastSlack.intoArray(least, end * least.length / 2 + lane);
        IntVector passed = zero.sub(leastSlack).lanewise(VectorOperators.ASHR, Integer.SIZE - 1);
        return passed.and(IntVector.fromArray(SPECIES, LANE_BITS, lane % BLOCK)).reduceLanes(VectorOperators.OR);
    }

    @Override
    public long leastSlack(int end, int lane) {
        return least[end * least.length / 2 + lane];
    }

    @Override
    public long slack(int depth, int machine) {
        return nodes[slacksAt[depth] + machine * STRIDE];
    }

    @Override
    public void swap(int one, int other) {
        super.swap(one, other);
        int first = timesAt(one);
        int second = timesAt(other);
        for (int row = 0; row <= machines * BLOCK; row += BLOCK) {
            int time = times[first + row];
            times[first + row] = times[second + row];
            times[second + row] = time;
        }
    }

    @Override
    void setNode(int at, long value) {
        nodes[at] = (int) value;
    }

    @Override
    void setTime(int at, long value) {
        times[at] = (int) value;
    }
}
