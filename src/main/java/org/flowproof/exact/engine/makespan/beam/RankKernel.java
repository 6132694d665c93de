package org.flowproof.exact.engine.makespan.beam;

/** Ranks every job of a table by how much it would raise the node's outlook. */
interface RankKernel {
    void rank(RankTable table, int end);
}
