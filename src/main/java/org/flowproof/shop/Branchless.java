package org.flowproof.shop;

/**
 * The larger and the smaller of two longs whose difference cannot overflow. Java 17 compiles {@code Math.max} of longs
 * to a branch, which a schedule's data mispredicts.
 */
public final class Branchless {
    private Branchless() {}

    public static long max(long a, long b) {
        long difference = a - b;
        return a - (difference & (difference >> 63));
    }

    public static long min(long a, long b) {
        long difference = a - b;
        return b + (difference & (difference >> 63));
    }
}
