package org.flowproof.timefold;

import org.flowproof.heuristic.Budget;

/** What Flowproof's phases did in one solve. Timefold sees each as a single step, and counts none of this. */
public final class PhaseLog {
    private final Proof proof = new Proof();
    private long moves;
    private boolean outOfMoves;

    PhaseLog() {}

    public Proof proof() {
        return proof;
    }

    /** The moves that iterated greedy judged. */
    public synchronized long moves() {
        return moves;
    }

    /** Whether iterated greedy ended at its move limit. */
    public synchronized boolean isOutOfMoves() {
        return outOfMoves;
    }

    synchronized void add(Budget spent) {
        moves += spent.moves();
        outOfMoves |= spent.isOutOfMoves();
    }
}
