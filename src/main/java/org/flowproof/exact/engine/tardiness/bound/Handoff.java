package org.flowproof.exact.engine.tardiness.bound;

import java.util.List;

/**
 * A way in which the jobs of some groups can stand when the first job of a later group starts.
 *
 * @param left the jobs that have not run yet
 * @param front by machine, when the others have left it at the earliest
 * @param cost the least that the others have cost
 * @param bound the least that all of them will cost
 */
@SuppressWarnings("ArrayRecordComponent")
record Handoff(List<Integer> left, long[] front, long cost, long bound) {
    /** Leaving jobs out delays none of the others. So this stands for every way that costs so much or more in the end. */
    static Handoff ofAllFrom(long cost, int machines) {
        return new Handoff(List.of(), new long[machines], cost, cost);
    }
}
