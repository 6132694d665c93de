package org.flowproof.timefold.run;

import java.util.Locale;
import org.flowproof.exact.StopReason;

/** Why a run ended: the reasons of an exact method, and two more that only a heuristic has. */
public enum RunEnd {
    /** The lower bound met the schedule. A heuristic ends so when its schedule costs 0. */
    PROVED,
    TIME_LIMIT,
    MOVE_LIMIT,
    INTERRUPTED,
    MEMORY_LIMIT,
    /** The method had nothing more to do, as a constructive rule has. */
    FINISHED;

    /** The end of a run whose exact search stopped for this reason. */
    public static RunEnd of(StopReason reason) {
        return switch (reason) {
            case PROVED -> PROVED;
            case TIME_LIMIT -> TIME_LIMIT;
            case INTERRUPTED -> INTERRUPTED;
            case MEMORY_LIMIT -> MEMORY_LIMIT;
        };
    }

    /** The word that outputs use. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
