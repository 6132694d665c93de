package org.flowproof.exact.paper;

/** The children of one node that are still to be visited. One object serves every node of its depth. */
final class Children {
    static final int BYTES_PER_CHILD = Integer.BYTES + Long.BYTES;

    private final boolean sorted;
    private final int[] indexes;
    private final long[] bounds;
    private int count;
    private int current;

    Children(int capacity, boolean sorted) {
        this.sorted = sorted;
        indexes = new int[capacity];
        bounds = new long[capacity];
    }

    void clear() {
        count = 0;
        current = -1;
    }

    /** Adds the child that fixes the job at this index. Equal bounds keep the order in which they came. */
    void add(int index, long bound) {
        int slot = count++;
        for (; sorted && slot > 0 && bounds[slot - 1] > bound; slot--) {
            indexes[slot] = indexes[slot - 1];
            bounds[slot] = bounds[slot - 1];
        }
        indexes[slot] = index;
        bounds[slot] = bound;
    }

    /** Moves to the next child whose bound is below the incumbent's cost, and tells whether there is one. */
    boolean advance(long incumbentCost) {
        do {
            current++;
        } while (current < count && bounds[current] >= incumbentCost);
        return current < count;
    }

    int currentIndex() {
        return indexes[current];
    }

    long currentBound() {
        return bounds[current];
    }

    /** The least bound of the children after the current one. */
    long leastWaitingBound() {
        long least = Long.MAX_VALUE;
        int end = sorted ? Math.min(count, current + 2) : count;
        for (int slot = current + 1; slot < end; slot++) {
            least = Math.min(least, bounds[slot]);
        }
        return least;
    }
}
