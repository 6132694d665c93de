package org.flowproof.heuristic;

import java.util.function.BooleanSupplier;

/** How long a heuristic may go on. A move is one position that is judged for one job. Used by one thread. */
public final class Budget {
    private static final long OPERATIONS_BETWEEN_POLLS = 50_000;

    private final long moveLimit;
    private final BooleanSupplier stopRequested;
    private long moves;
    private long operationsUntilPoll;
    private boolean outOfMoves;
    private boolean stopped;

    /** With {@link Long#MAX_VALUE} moves, only the stop request ends the run. */
    public Budget(long moveLimit, BooleanSupplier stopRequested) {
        this.moveLimit = moveLimit;
        this.stopRequested = stopRequested;
    }

    /** How many moves have been counted so far. */
    public long moves() {
        return moves;
    }

    /** Whether the move limit has ended the search. */
    public boolean isOutOfMoves() {
        return outOfMoves;
    }

    boolean isSpent() {
        return outOfMoves || stopped;
    }

    /** Grants all of these moves or none, so the count never passes the limit. */
    public boolean grant(long count) {
        outOfMoves |= count > moveLimit - moves;
        if (isSpent()) {
            return false;
        }
        moves += count;
        return true;
    }

    /** Counts operations that were timed, so that the stop request is polled at one rate whatever the size. */
    void worked(long operations) {
        operationsUntilPoll -= operations;
        if (operationsUntilPoll < 0) {
            operationsUntilPoll = OPERATIONS_BETWEEN_POLLS;
            stopped |= stopRequested.getAsBoolean();
        }
    }
}
