package org.flowproof.cli.common;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;

/** Turns Ctrl-C and SIGTERM into a stop request, and keeps the JVM alive until the command has given its result. */
public final class CtrlC {
    /** What a shell reports after Ctrl-C. For a command that had to leave work out. */
    public static final int UNFINISHED = 130;

    private static final long GRACE_MINUTES = 2;

    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile boolean pressed;
    private volatile int exitCode = UNFINISHED;

    private CtrlC() {}

    /** Runs a command that polls the request, flushes its own output and returns the process's exit code. */
    public static int during(ToIntFunction<BooleanSupplier> command) {
        CtrlC signal = new CtrlC();
        Thread hook = new Thread(signal::awaitCommand, "flowproof-ctrl-c");
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            signal.exitCode = command.applyAsInt(() -> signal.pressed);
            return signal.exitCode;
        } finally {
            signal.ended.countDown();
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException shuttingDown) {
                // The hook runs already, and ends the process.
            }
        }
    }

    private void awaitCommand() {
        pressed = true;
        try {
            if (ended.await(GRACE_MINUTES, TimeUnit.MINUTES) && exitCode != UNFINISHED) {
                Runtime.getRuntime().halt(exitCode);
            }
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
        }
    }
}
