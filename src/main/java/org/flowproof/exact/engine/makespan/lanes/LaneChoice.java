package org.flowproof.exact.engine.makespan.lanes;

/** Picks the lanes for a search in which no number passes {@code longest}, after it has done this much more work. */
@FunctionalInterface
public interface LaneChoice {
    LaneKind choose(long longest, long work);
}
