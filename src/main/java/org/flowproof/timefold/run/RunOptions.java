package org.flowproof.timefold.run;

import java.util.OptionalLong;
import org.flowproof.exact.SolveOptions;
import org.flowproof.shop.BadInputException;

/**
 * The limits of one run of any method.
 *
 * @param solve time limit, seed, stop request, listener and starting schedule; threads, memory and checkpoint are for
 *     exact methods
 * @param moveLimit how many moves a heuristic may judge; with no time limit beside it, a run repeats exactly
 */
public record RunOptions(SolveOptions solve, OptionalLong moveLimit) {
    /** Refuses a move limit below 1. */
    public RunOptions {
        if (moveLimit.orElse(1) < 1) {
            throw new BadInputException("the move limit must be at least 1, not " + moveLimit.getAsLong());
        }
    }

    /** With no limit on moves. */
    public static RunOptions of(SolveOptions solve) {
        return new RunOptions(solve, OptionalLong.empty());
    }

    /** A copy with a limit on the moves that a heuristic may judge. */
    public RunOptions withMoveLimit(long moves) {
        return new RunOptions(solve, OptionalLong.of(moves));
    }

    boolean hasLimit() {
        return moveLimit.isPresent() || solve.timeLimit().isPresent();
    }
}
