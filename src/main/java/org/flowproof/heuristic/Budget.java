package org.flowproof.heuristic;

import java.util.function.BooleanSupplier;
import org.flowproof.shop.Internal;

/** How long a heuristic may go on. A move is one position that is judged for one job. Used by one thread. */
public final class Budget {
    /**
     * For a heuristic that counts estimated nanoseconds itself. A search within another counts its work by its polls, so they
     * must not come much more often than a chunk's.
     */
    static final long WORK_BETWEEN_POLLS = 250_000;

    private static final long OPERATIONS_BETWEEN_POLLS = 50_000;
    private static final long NANOS_AN_OPERATION = 2;

    /** At least. */
    private static final long NANOS_A_MOVE = 20;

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

    /** One that ends after about so many estimated nanoseconds, by the operations that it counts, or on request. */
    @Internal
    public static Budget ofWork(long work, BooleanSupplier stopRequested) {
        long[] left = {work};
        return new Budget(work / NANOS_A_MOVE, () -> {
            left[0] -= OPERATIONS_BETWEEN_POLLS * NANOS_AN_OPERATION;
            return stopRequested.getAsBoolean() || left[0] < -OPERATIONS_BETWEEN_POLLS * NANOS_AN_OPERATION;
        });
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
