package org.flowproof.timefold;

import java.util.function.BooleanSupplier;

/**
 * Lets a search's threads ask whether Timefold has terminated. Make it on the solver's thread.
 *
 * <p>Some terminations keep state without a lock, so one thread asks at a time. Timefold also looks for an interrupt on
 * whichever thread asks, so the solver's own thread is checked here.
 */
final class TerminationBridge implements BooleanSupplier {
    private final Thread solverThread = Thread.currentThread();
    private final BooleanSupplier terminated;
    private final BooleanSupplier stopRequested;

    TerminationBridge(BooleanSupplier terminated, BooleanSupplier stopRequested) {
        this.terminated = terminated;
        this.stopRequested = stopRequested;
    }

    @Override
    public synchronized boolean getAsBoolean() {
        return solverThread.isInterrupted() || stopRequested.getAsBoolean() || terminated.getAsBoolean();
    }
}
