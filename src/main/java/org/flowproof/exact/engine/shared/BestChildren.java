package org.flowproof.exact.engine.shared;

import java.util.Arrays;

/** Keeps the lowest of the keys that it is given, whatever their order and the number of threads. Thread-safe. */
public final class BestChildren {
    private final long[] keys;
    private final int wanted;
    private int size;
    private volatile long threshold = Long.MAX_VALUE;

    public BestChildren(int wanted) {
        this.wanted = wanted;
        keys = new long[2 * wanted];
    }

    /** Keys that sort by their rank, and hold the label in their lower half. */
    public static long key(float rank, int label) {
        int bits = Float.floatToRawIntBits(rank);
        return (long) (bits ^ (bits >> 31 & Integer.MAX_VALUE)) << 32 | Integer.toUnsignedLong(label);
    }

    /** A key that is not below this would not be kept. */
    public long threshold() {
        return threshold;
    }

    public synchronized void addAll(long[] more, int count) {
        for (int i = 0; i < count; i++) {
            if (more[i] < threshold) {
                keys[size++] = more[i];
                if (size == keys.length) {
                    dropTheWorse();
                }
            }
        }
    }

    /** Returns the kept keys in rising order, and starts afresh. */
    public synchronized long[] drain() {
        if (size > wanted) {
            dropTheWorse();
        }
        long[] best = Arrays.copyOf(keys, size);
        Arrays.sort(best);
        size = 0;
        threshold = Long.MAX_VALUE;
        return best;
    }

    /** Hoare's selection. The keys are distinct. */
    private void dropTheWorse() {
        int low = 0;
        int high = size - 1;
        while (low < high) {
            long pivot = keys[wanted];
            int left = low;
            int right = high;
            while (left <= right) {
                while (keys[left] < pivot) {
                    left++;
                }
                while (keys[right] > pivot) {
                    right--;
                }
                if (left <= right) {
                    long key = keys[left];
                    keys[left++] = keys[right];
                    keys[right--] = key;
                }
            }
            low = right < wanted ? left : low;
            high = left > wanted ? right : high;
        }
        size = wanted;
        threshold = keys[wanted];
    }
}
