package org.flowproof.cli.study;

import java.time.Duration;
import java.util.Optional;
import org.flowproof.study.model.RunLimit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for what one run of a heuristic may spend. */
final class RunLimitOptions {
    @Option(names = "--time-limit", paramLabel = "T", description = "For each run, like 500ms, 10s or 2m.")
    private @Nullable Duration time;

    @Option(
            names = {"--move-limit", "--moves"},
            paramLabel = "N",
            description = "Moves for each run. Without --time-limit the results repeat exactly.")
    private @Nullable Long moves;

    /** Empty if neither flag was given. */
    Optional<RunLimit> budget() {
        return time == null && moves == null
                ? Optional.empty()
                : Optional.of(new RunLimit(Optional.ofNullable(time), Optional.ofNullable(moves)));
    }
}
