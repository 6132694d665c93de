package org.flowproof.exact.engine.tardiness.forward;

import static org.flowproof.exact.engine.tardiness.kernel.RowKernels.BLOCK;

import java.util.Arrays;
import org.flowproof.exact.engine.shared.BestChildren;
import org.flowproof.exact.engine.shared.LongList;
import org.flowproof.exact.engine.shared.MemoryBudget;
import org.flowproof.exact.engine.tardiness.kernel.RowKernels;
import org.flowproof.exact.engine.tardiness.kernel.ScalarRowKernels;
import org.flowproof.shop.Branchless;

/**
 * Sifts the states of one set down to those that no other dominates. One thread reuses it from set to set.
 *
 * <p>If A's machines are at most d later than B's, then any completion makes each remaining job at most d later after A
 * than after B. So A dominates B when cost(A) + d * (remaining weight) is at most cost(B). A state is dropped only in
 * favour of one that stays, so ties cannot drop them all.
 *
 * <p>Dominance implies that time + cost / weight is nowhere higher for A. That is tested on shorts, a block at a time,
 * and only its hits are checked exactly.
 */
final class DominanceFilter {
    /** Coordinates are cut off here, so that their differences fit in a short. */
    private static final short FAR = 16_000;

    private final int machines;
    private final int stride;
    private final long tick;
    private final Runnable poll;
    private final short[] probe;
    private final LongList order;
    private final MemoryBudget memory;
    private short[] blocks = {};
    private int[] kept = {};
    private int size;

    DominanceFilter(int machines, long tick, MemoryBudget memory, Runnable poll) {
        this.machines = machines;
        this.tick = tick;
        this.poll = poll;
        this.memory = memory;
        stride = machines + 1;
        probe = new short[machines];
        order = new LongList(memory);
    }

    /** Sifts states laid out as in {@link States#values}, and returns how many stay. */
    int sift(long[] states, int count, long weightLeft, RowKernels kernels) {
        long weight = Math.max(1, weightLeft);
        sortDominatorsFirst(states, count, weight);
        size = 0;
        for (int i = 0; i < count; i++) {
            if (i % 1024 == 1023) {
                poll.run();
            }
            int state = (int) order.get(i);
            aimProbe(states, state * stride, weight);
            if (!isDominated(states, state * stride, weight, kernels)) {
                keep(state);
            }
        }
        return size;
    }

    /** The index of a state that stayed in the last sifting. */
    int kept(int rank) {
        return kept[rank];
    }

    /** The order only decides how many states go, not whether dropping them is sound, so floats will do. */
    private void sortDominatorsFirst(long[] states, int count, long weight) {
        order.clear();
        double perCost = machines / (double) weight;
        for (int state = 0, at = 0; state < count; state++, at += stride) {
            double key = (double) (states[at + machines] - states[machines]) * perCost;
            for (int machine = 0; machine < machines; machine++) {
                key += (double) (states[at + machine] - states[machine]);
            }
            order.add(BestChildren.key((float) key, state));
        }
        Arrays.sort(order.array(), 0, count);
    }

    /** Coordinates are measured from the first state's. Every step here keeps their order. */
    private void aimProbe(long[] states, int at, long weight) {
        long lead = states[at + machines] / weight - states[machines] / weight;
        for (int machine = 0; machine < machines; machine++) {
            long offset = states[at + machine] - states[machine] + lead;
            long ticks = tick == 1 ? offset : offset / tick;
            probe[machine] = (short) Branchless.min(FAR, Branchless.max(-FAR, ticks));
        }
    }

    private boolean isDominated(long[] states, int at, long weight, RowKernels kernels) {
        int count = (size + BLOCK - 1) / BLOCK;
        for (int block = 0; block < count; block++) {
            block = size <= 2 ? block : kernels.findBlock(blocks, block, count, probe);
            for (int rank = block * BLOCK; rank < Math.min(size, (block + 1) * BLOCK); rank++) {
                if (ScalarRowKernels.isNowhereAbove(blocks, block, rank % BLOCK, probe)
                        && dominates(states, kept[rank] * stride, at, weight)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean dominates(long[] states, int a, int b, long weight) {
        long delay = 0;
        for (int machine = 0; machine < machines; machine++) {
            delay = Branchless.max(delay, states[a + machine] - states[b + machine]);
        }
        return states[a + machines] + delay * weight <= states[b + machines];
    }

    private void keep(int state) {
        int at = size / BLOCK * machines * BLOCK;
        if (size == kept.length) {
            memory.take(bytes(2L * size + BLOCK));
            kept = Arrays.copyOf(kept, 2 * size + BLOCK);
            blocks = Arrays.copyOf(blocks, MemoryBudget.length((long) kept.length * machines));
            memory.give(bytes(size));
        }
        if (size % BLOCK == 0) {
            Arrays.fill(blocks, at, at + machines * BLOCK, (short) (FAR + 1));
        }
        for (int machine = 0; machine < machines; machine++) {
            blocks[at + machine * BLOCK + size % BLOCK] = probe[machine];
        }
        kept[size++] = state;
    }

    private long bytes(long room) {
        return room * (Integer.BYTES + (long) machines * Short.BYTES);
    }

    void release() {
        order.release();
        memory.give(bytes(kept.length));
        kept = new int[0];
        blocks = new short[0];
    }
}
