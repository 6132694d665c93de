package org.flowproof.exact.paper;

/**
 * A lower bound on the schedules below a node. A node is an array of all jobs: first the fixed ones, in the order in
 * which they were fixed, and then the open ones, which are the paper's set I.
 */
interface Bound {
    Direction direction();

    /** Tells the bound that {@code job} is now fixed at this index. Those before it were told already. */
    default void fix(int index, int job) {}

    /** The bound of the node whose first {@code fixed} jobs are fixed. It is the exact cost when all are. */
    long of(int[] jobs, int fixed);
}
