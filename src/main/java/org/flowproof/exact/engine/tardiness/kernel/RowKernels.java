package org.flowproof.exact.engine.tardiness.kernel;

/** The two innermost loops. The scalar and the vector version give identical results. */
public interface RowKernels {
    /** The states in one block of a {@code DominanceFilter}. */
    int BLOCK = 16;

    /**
     * Lowers the rows of a set to what one edge allows, where that is less.
     *
     * <p>Row k becomes the job's cost plus the highest of the next set's rows k and later, each read at the time when
     * the job would leave that machine.
     *
     * @param cells holds the set's rows, from {@code at}
     * @param next holds the rows of the edge's target, from {@code nextAt}
     */
    void lowerRows(EdgeStep step, short[] cells, int at, short[] next, int nextAt);

    /**
     * Finds the first block, from {@code from} up to {@code to}, with a state that is nowhere above the probe.
     *
     * @param blocks by block, then coordinate, then state
     * @return the block, or {@code to}
     */
    int findBlock(short[] blocks, int from, int to, short[] probe);
}
