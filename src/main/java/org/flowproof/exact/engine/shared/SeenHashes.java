package org.flowproof.exact.engine.shared;

import java.util.Arrays;

/** The nodes that a beam has kept in a layer, by their hashes. A collision loses a node, which a beam can afford. */
public final class SeenHashes {
    private final long[] slots;

    public SeenHashes(int most) {
        slots = new long[4 * Integer.highestOneBit(most)];
    }

    /** What a choice adds to a node's hash. */
    public static long of(int choice) {
        long bits = (choice + 1) * 0x9e3779b97f4a7c15L;
        return (bits ^ (bits >>> 29)) * 0xbf58476d1ce4e5b9L;
    }

    public void clear() {
        Arrays.fill(slots, 0);
    }

    /** Returns whether it is new. */
    public boolean add(long hash) {
        long mark = hash | 1;
        int slot = (int) (hash >>> 33) & (slots.length - 1);
        while (slots[slot] != 0 && slots[slot] != mark) {
            slot = (slot + 1) & (slots.length - 1);
        }
        boolean isNew = slots[slot] == 0;
        slots[slot] = mark;
        return isNew;
    }
}
