package org.flowproof.cli;

import java.time.Duration;
import java.util.Optional;
import org.flowproof.study.Budget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for what one run of a heuristic may spend. */
final class BudgetOptions {
    @Option(names = "--time-limit", paramLabel = "T", description = "For each run, like 500ms, 10s or 2m.")
    private @Nullable Duration time;

    @Option(
            names = {"--move-limit", "--moves"},
            paramLabel = "N",
            description = "Moves for each run. Without --time-limit the results repeat exactly.")
    private @Nullable Long moves;

    /** Empty if neither flag was given. */
    Optional<Budget> budget() {
        return time == null && moves == null
                ? Optional.empty()
                : Optional.of(new Budget(Optional.ofNullable(time), Optional.ofNullable(moves)));
    }
}
