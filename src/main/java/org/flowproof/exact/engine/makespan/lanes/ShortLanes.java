package org.flowproof.exact.engine.makespan.lanes;

import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.flowproof.exact.engine.makespan.node.TwoEndedShop;

/** Sixteen children in one vector, for a limit that fits a short. Every number of a child that fits is below it. */
final class ShortLanes extends VectorLanes {
    private static final VectorSpecies<Short> SPECIES = ShortVector.SPECIES_256;
    private static final short[] LANE_BITS = new short[BLOCK];

    static {
        for (int lane = 0; lane < BLOCK; lane++) {
            LANE_BITS[lane] = (short) (1 << lane);
        }
    }

    private final short[] times;
    private final short[] nodes;
    private final short[] least;

    ShortLanes(TwoEndedShop shop) {
        super(shop);
        times = new short[timeCells(shop)];
        nodes = new short[Math.toIntExact(nodeCells(shop))];
        least = new short[2 * blocks(shop.jobs) * BLOCK];
    }

    static boolean isNative() {
        return ShortVector.SPECIES_PREFERRED.length() >= SPECIES.length();
    }

    @Override
    public int fitting(int depth, int end, int block, int live) {
        short[] times = this.times;
        short[] nodes = this.nodes;
        int first = end * (machines - 1);
        int step = 1 - 2 * end;
        int own = timesAt(block * BLOCK);
        int gaps = gapsAt[2 * depth + end];
        int slacks = slacksAt[depth];
        int children = childrenAt(depth, end, block);
        ShortVector zero = ShortVector.zero(SPECIES);
        ShortVector release =
                ShortVector.fromArray(SPECIES, times, own + machines * BLOCK).and((short) (end - 1));
        ShortVector delay = release;
        ShortVector leastSlack = ShortVector.broadcast(SPECIES, Short.MAX_VALUE);
        for (int done = 0, machine = first; done < machines; done++, machine += step) {
            int row = machine * STRIDE;
            ShortVector time = ShortVector.fromArray(SPECIES, times, own + machine * BLOCK);
            ShortVector excess = delay.sub(nodes[gaps + row]);
            ShortVector wait = excess.max(zero);
            ShortVector slack =
                    ShortVector.broadcast(SPECIES, nodes[slacks + row]).sub(wait);
            delay = wait.add(time);
            delay.sub(excess).intoArray(nodes, children + row);
            slack.intoArray(nodes, children + row + BLOCK);
            leastSlack = leastSlack.min(slack);
        }
        ShortVector.fromArray(SPECIES, nodes, children + first * STRIDE)
                .add(release)
                .intoArray(nodes, children + first * STRIDE);
        leastSlack.intoArray(least, end * least.length / 2 + block * BLOCK);
        ShortVector passed = zero.sub(leastSlack).lanewise(VectorOperators.ASHR, Short.SIZE - 1);
        return live & passed.and(ShortVector.fromArray(SPECIES, LANE_BITS, 0)).reduceLanes(VectorOperators.OR);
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
            short time = times[first + row];
            times[first + row] = times[second + row];
            times[second + row] = time;
        }
    }

    @Override
    void setNode(int at, long value) {
        nodes[at] = (short) value;
    }

    @Override
    void setTime(int at, long value) {
        times[at] = (short) value;
    }
}
