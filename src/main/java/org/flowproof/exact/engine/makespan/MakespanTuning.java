package org.flowproof.exact.engine.makespan;

import org.flowproof.exact.engine.makespan.lanes.LaneChoice;
import org.flowproof.exact.engine.makespan.lanes.LaneKind;

/**
 * The settings of the engine for makespan. They change its speed and never its answer; tests set them to force every path.
 *
 * @param firstRound the estimated nanoseconds of the first round of work
 * @param turnWork those after which a thread looks up from a subtree
 * @param mostJobsWithoutBeams with no more, iterated greedy finds the schedules before the beams are even compiled
 */
public record MakespanTuning(LaneChoice lanes, long firstRound, long turnWork, int mostJobsWithoutBeams) {
    public static final MakespanTuning DEFAULT = new MakespanTuning(LaneKind::fastest, 100_000, 1_000_000, 24);

    /** With beams for any number of jobs. */
    public MakespanTuning(LaneChoice lanes, long firstRound, long turnWork) {
        this(lanes, firstRound, turnWork, 0);
    }
}
