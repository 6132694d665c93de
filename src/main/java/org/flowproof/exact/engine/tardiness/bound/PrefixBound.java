package org.flowproof.exact.engine.tardiness.bound;

/**
 * What is sure about running a set of jobs first, in whatever order: a least cost, and the set's <em>floor</em>, a
 * time in ticks for each machine before which it cannot have finished them.
 */
public interface PrefixBound {
    /** A reader for one thread. */
    Reader reader();

    interface Reader {
        /** Moves to the set at {@code sets[at..]}. */
        void open(long[] sets, int at);

        long cost();

        void floor(int[] into);

        /** As {@link #cost}, for the set less one of its jobs. It may stop looking once it has {@code enough}. */
        long costWithout(int job, long enough);

        void floorWithout(int job, int[] into);

        /** Removes from {@code lastJobs[at..]} any that it can tell at once to have no {@link #costWithout} below every limit. */
        default void keepPossibleLast(long[] lastJobs, int at) {}
    }
}
