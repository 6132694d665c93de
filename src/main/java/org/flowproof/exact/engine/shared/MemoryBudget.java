package org.flowproof.exact.engine.shared;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Counts the bytes of one search's tables. Searches that run side by side also share the {@link FreeHeap}. */
public final class MemoryBudget implements AutoCloseable {
    /** Thrown when something does not fit. The search then goes on in smaller pieces. */
    public static final class Full extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Full() {
            super(null, null, false, false);
        }
    }

    private static final long MOST_ELEMENTS = Integer.MAX_VALUE - 64;

    private static final AtomicLong HEAP_TAKEN = new AtomicLong();

    private long limit;
    /** For the tables of all searches together. */
    private long heapLimit = FreeHeap.share(HEAP_TAKEN.get());

    /** Whether {@link #heapLimit} may count garbage as used. A collection pauses the program, so it waits for need. */
    private boolean guessed = heapLimit < FreeHeap.MOST;

    private long taken;

    /** The part of {@link #taken} that outlasts a region. */
    private long lasting;

    private @Nullable BooleanSupplier dropSpare;

    public MemoryBudget(long limit) {
        this.limit = Math.min(limit, FreeHeap.MOST);
    }

    /** A length for an array, if Java allows one so long. */
    public static int length(long elements) {
        if (elements > MOST_ELEMENTS) {
            throw new Full();
        }
        return (int) elements;
    }

    /** It may fall once, when the search first needs more than the heap seemed to have free. */
    public synchronized long limit() {
        return limit;
    }

    /** What a search within this one may take. */
    public synchronized long unused() {
        return Math.max(1, limit - taken);
    }

    /** Names what gives memory back under pressure, until the region ends. It returns whether it found any. */
    public synchronized void whenFull(BooleanSupplier drop) {
        dropSpare = drop;
    }

    public synchronized void take(long bytes) {
        measureIfShortOf(bytes);
        while (taken + bytes > limit || HEAP_TAKEN.get() + bytes > heapLimit) {
            if (dropSpare == null || !dropSpare.getAsBoolean()) {
                throw new Full();
            }
        }
        taken += bytes;
        HEAP_TAKEN.addAndGet(bytes);
    }

    private void measureIfShortOf(long bytes) {
        if (guessed && taken + bytes <= limit && HEAP_TAKEN.get() + bytes > heapLimit) {
            guessed = false;
            heapLimit = FreeHeap.shareAfterCollecting(HEAP_TAKEN.get());
            limit = Math.min(limit, heapLimit);
        }
    }

    /** Takes memory for good if that is at most half of what regions have now, and says whether it did. */
    public synchronized boolean trySpare(long bytes) {
        measureIfShortOf(2 * bytes);
        return bytes <= (limit - lasting) / 2 && tryKeep(bytes);
    }

    /** Takes memory for good if it is there, and says whether it did. */
    public synchronized boolean tryKeep(long bytes) {
        try {
            take(bytes);
        } catch (Full full) {
            return false;
        }
        lasting += bytes;
        return true;
    }

    public synchronized void giveKept(long bytes) {
        lasting -= bytes;
        give(bytes);
    }

    public synchronized void give(long bytes) {
        taken -= bytes;
        HEAP_TAKEN.addAndGet(-bytes);
    }

    public synchronized void endRegion() {
        dropSpare = null;
        give(taken - lasting);
    }

    /** The heap ran out first, because the program around the search holds more of it than it did at first. */
    public synchronized void shrink() {
        limit = Math.min(limit, Math.max(taken, limit / 4)) / 4 * 3;
    }

    @Override
    public synchronized void close() {
        lasting = 0;
        endRegion();
    }
}
