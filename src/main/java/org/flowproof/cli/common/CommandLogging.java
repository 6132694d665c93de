package org.flowproof.cli.common;

import java.util.logging.ConsoleHandler;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Logging for commands that run without Quarkus. Until Quarkus starts, its log manager enables every level and only
 * queues the records: Timefold would trace each move, at several times the move's cost, and show no warning.
 */
public final class CommandLogging {
    private static final Logger TIMEFOLD = Logger.getLogger("ai.timefold");

    private CommandLogging() {}

    public static void warningsOnly() {
        Logger.getLogger("").setLevel(Level.WARNING);
        TIMEFOLD.setLevel(Level.WARNING);
        TIMEFOLD.setUseParentHandlers(false);
        TIMEFOLD.addHandler(new ConsoleHandler());
    }
}
