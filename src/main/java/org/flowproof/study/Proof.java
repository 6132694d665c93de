package org.flowproof.study;

import java.util.List;
import org.flowproof.exact.Outcome;

/**
 * What exact search has established for an instance, over all its sittings and parts.
 *
 * @param seconds the search time, summed over sittings and parts
 * @param reused all or some of it came from the optimum cache, with the time and nodes of the search that found it
 */
public record Proof(
        Outcome outcome, double seconds, boolean reused, List<TracePoint> incumbents, List<TracePoint> bounds) {
    public Proof {
        incumbents = List.copyOf(incumbents);
        bounds = List.copyOf(bounds);
    }
}
