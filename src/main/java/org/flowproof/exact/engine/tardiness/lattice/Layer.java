package org.flowproof.exact.engine.tardiness.lattice;

import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.MemoryBudget;
import org.flowproof.shop.Branchless;
import org.jspecify.annotations.Nullable;

/** The job sets of one size that a good enough schedule may start with, and the edges that add a job to them. */
public final class Layer {
    /** The target of an edge that has been ruled out. */
    public static final int CUT = -1;

    public final int size;

    /** The edges of set s are {@code firstEdge[s]} up to {@code firstEdge[s + 1]}. */
    public final int[] firstEdge;

    /** An edge's set in the next layer. */
    public final int[] target;

    public final char[] job;

    /** For each set, the least that the remaining jobs cost. */
    public final long[] costToGo;

    /** Sharper than {@link #costToGo}, and dropped when memory is short. */
    public volatile @Nullable CostToGoTable table;

    Layer(int size, int edges, MemoryBudget memory) {
        this.size = size;
        memory.take(bytes(size, edges));
        firstEdge = new int[size + 1];
        target = new int[edges];
        job = new char[edges];
        costToGo = new long[size];
    }

    public static long bytes(long size, long edges) {
        return size * (Integer.BYTES + Long.BYTES) + edges * (Integer.BYTES + Character.BYTES);
    }

    public int edges() {
        return target.length;
    }

    /** The least that the remaining jobs cost after a set, on machines that are busy until these times. */
    public long costToGoAfter(int set, int[] times) {
        CostToGoTable sharper = table;
        return sharper == null ? costToGo[set] : Branchless.max(costToGo[set], sharper.bound(set, times));
    }

    /** The same if the last machine is. It is 0 for a set that is ruled out. */
    public long costToGoAfterTheLast(int set, int time) {
        CostToGoTable sharper = table;
        return sharper == null || costToGo[set] == FlatShop.DEAD
                ? 0
                : Math.max(costToGo[set], sharper.boundOfTheLast(set, time));
    }

    void dropTable(MemoryBudget memory) {
        CostToGoTable dropped = table;
        table = null;
        if (dropped != null) {
            memory.give(dropped.bytes());
        }
    }

    void release(MemoryBudget memory) {
        dropTable(memory);
        memory.give(bytes(size, edges()));
    }
}
