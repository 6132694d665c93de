package org.flowproof.exact.engine.shared;

/**
 * How much of the heap the tables of all searches may take, beside the program around them.
 *
 * <p>An {@link OutOfMemoryError} may end that program, or strike one of its own threads, so the tables take only a share
 * of what is free. The rest is for garbage, for gaps between large arrays and for the program's own growth.
 */
final class FreeHeap {
    /** The share in percent. Flowproof's launcher raises it, since no other program shares its JVM. */
    private static final long PERCENT = Math.max(1, Math.min(90, Long.getLong("flowproof.heap-share", 50)));

    private static final long MAX = Runtime.getRuntime().maxMemory();

    /** The share of a heap that holds next to nothing. */
    static final long MOST = MAX / 100 * PERCENT;

    private FreeHeap() {}

    /**
     * Counts garbage as used, so it is quick and errs on the safe side. A little use is ignored, so that a search does
     * not depend on when the last collection was.
     */
    static long share(long heldByTables) {
        Runtime runtime = Runtime.getRuntime();
        long others = runtime.totalMemory() - runtime.freeMemory() - heldByTables;
        return others < MAX / 8 ? MOST : (MAX - others) / 100 * PERCENT;
    }

    static long shareAfterCollecting(long heldByTables) {
        System.gc();
        return share(heldByTables);
    }
}
