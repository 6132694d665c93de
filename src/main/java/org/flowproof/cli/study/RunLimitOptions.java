package org.flowproof.cli.study;

import java.util.Optional;
import org.flowproof.cli.common.DurationConverter;
import org.flowproof.shop.BadInputException;
import org.flowproof.study.model.RunLimit;
import org.flowproof.study.model.TimeScale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags for what one run of a heuristic may spend. */
final class RunLimitOptions {
    @Option(
            names = "--time-limit",
            paramLabel = "T",
            converter = TimeRule.class,
            description = "For each run, like 500ms, 10s or 2m, or by the instance's size, like '30*n*m ms'.")
    private @Nullable RunLimit time;

    @Option(
            names = {"--move-limit", "--moves"},
            paramLabel = "N",
            description = "Moves for each run. Without --time-limit the results repeat exactly.")
    private @Nullable Long moves;

    /** Empty if neither flag was given. */
    Optional<RunLimit> budget() {
        return time == null
                ? Optional.ofNullable(moves).map(RunLimit::ofMoves)
                : Optional.of(new RunLimit(time.time(), Optional.ofNullable(moves), time.scale()));
    }

    static final class TimeRule implements ITypeConverter<RunLimit> {

        @Override
        public RunLimit convert(String text) {
            try {
                return TimeScale.isProduct(text)
                        ? RunLimit.ofScale(TimeScale.parse(text))
                        : RunLimit.ofTime(new DurationConverter().convert(text));
            } catch (BadInputException fault) {
                throw new TypeConversionException(fault.getMessage());
            }
        }
    }
}
