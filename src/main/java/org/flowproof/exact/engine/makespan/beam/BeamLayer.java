package org.flowproof.exact.engine.makespan.beam;

import java.util.Arrays;
import java.util.BitSet;
import org.flowproof.exact.engine.makespan.node.TwoEndedShop;
import org.flowproof.exact.engine.shared.SeenHashes;

/** The nodes that a beam keeps at one depth. */
final class BeamLayer {
    final long[] rows;

    /** The free jobs of each node, a bit for each. */
    final long[] free;

    /** Tells apart the sets of jobs at the two ends, whatever their order. */
    final long[] hashes;

    final int words;
    int size;
    private final TwoEndedShop shop;

    BeamLayer(TwoEndedShop shop, int width) {
        this.shop = shop;
        words = words(shop);
        rows = new long[width * shop.rowLength()];
        free = new long[width * words];
        hashes = new long[width];
    }

    private static int words(TwoEndedShop shop) {
        return (shop.jobs + Long.SIZE - 1) / Long.SIZE;
    }

    static long bytesOfANode(TwoEndedShop shop) {
        return Long.BYTES * (shop.rowLength() + words(shop) + 1L);
    }

    /** Makes the node that these moves lead to the only one. */
    void start(int[] path) {
        System.arraycopy(shop.emptyRow(), 0, rows, 0, shop.rowLength());
        Arrays.fill(free, 0, words, -1);
        size = 1;
        for (int move : path) {
            setChild(0, this, 0, move);
        }
    }

    boolean isFree(int node, int job) {
        return (free[node * words + job / Long.SIZE] >>> job & 1) != 0;
    }

    long hashOfChild(int node, int move) {
        return hashes[node] + SeenHashes.of(move);
    }

    void setChild(int node, BeamLayer above, int parent, int move) {
        int length = shop.rowLength();
        int job = TwoEndedShop.jobOf(move);
        System.arraycopy(above.rows, parent * length, rows, node * length, length);
        System.arraycopy(above.free, parent * words, free, node * words, words);
        free[node * words + job / Long.SIZE] &= ~(1L << job);
        hashes[node] = above.hashOfChild(parent, move);
        shop.place(move, rows, node * length);
    }

    /** The jobs that are free in some node. */
    int[] freeInAny() {
        long[] any = new long[words];
        for (int node = 0; node < size; node++) {
            for (int word = 0; word < words; word++) {
                any[word] |= free[node * words + word];
            }
        }
        return BitSet.valueOf(any).get(0, shop.jobs).stream().toArray();
    }
}
