package org.flowproof.study.model;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowproof.shop.BadInputException;

/** What one run may spend. With both limits it stops at the first; with moves alone it repeats exactly. */
public record RunLimit(Optional<Duration> time, Optional<Long> moves) {
    public RunLimit {
        if (time.isEmpty() && moves.isEmpty()) {
            throw new BadInputException("a run needs a time limit or a move budget");
        }
        if (time.isPresent() && time.get().toMillis() < 1) {
            throw new BadInputException("the time limit must be at least 1ms");
        }
        if (moves.isPresent() && moves.get() < 1) {
            throw new BadInputException("the move budget must be at least 1, not " + moves.get());
        }
    }

    public static RunLimit ofTime(Duration time) {
        return new RunLimit(Optional.of(time), Optional.empty());
    }

    public static RunLimit ofMoves(long moves) {
        return new RunLimit(Optional.empty(), Optional.of(moves));
    }

    /** A duration as the command line takes it, such as {@code 500ms} or {@code 2m}. */
    public static String text(Duration duration) {
        long millis = duration.toMillis();
        if (millis == 0 || millis % 1_000 != 0) {
            return millis + "ms";
        }
        if (millis % 60_000 != 0) {
            return duration.toSeconds() + "s";
        }
        return millis % 3_600_000 != 0 ? duration.toMinutes() + "m" : duration.toHours() + "h";
    }

    @Override
    public String toString() {
        return Stream.concat(time.map(RunLimit::text).stream(), moves.map(count -> count + " moves").stream())
                .collect(Collectors.joining(" or "));
    }
}
