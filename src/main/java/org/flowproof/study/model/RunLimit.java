package org.flowproof.study.model;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.Instance;

/**
 * What one run may spend. With both limits it stops at the first; with moves alone it repeats exactly.
 *
 * @param time with a scale, the longest limit of any instance that this has been {@linkplain #covering fitted} to
 */
public record RunLimit(Optional<Duration> time, Optional<Long> moves, Optional<TimeScale> scale) {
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

    public RunLimit(Optional<Duration> time, Optional<Long> moves) {
        this(time, moves, Optional.empty());
    }

    public static RunLimit ofScale(TimeScale scale) {
        return new RunLimit(Optional.of(scale.on(1, 1)), Optional.empty(), Optional.of(scale));
    }

    public static RunLimit ofTime(Duration time) {
        return new RunLimit(Optional.of(time), Optional.empty());
    }

    public static RunLimit ofMoves(long moves) {
        return new RunLimit(Optional.empty(), Optional.of(moves));
    }

    /** The plain limit of a run on this instance. */
    public RunLimit on(Instance instance) {
        return scale.map(
                        rule -> new RunLimit(Optional.of(rule.on(instance.jobCount(), instance.machineCount())), moves))
                .orElse(this);
    }

    /** The same rule, with the longest time that it gives any of these instances. */
    public RunLimit covering(List<Instance> instances) {
        Optional<Duration> longest = instances.stream()
                .flatMap(instance -> on(instance).time().stream())
                .max(Comparator.naturalOrder());
        return new RunLimit(longest, moves, scale);
    }

    /** Whether both give every instance the same limit. */
    public boolean isSameRule(RunLimit other) {
        return scale.equals(other.scale) && moves.equals(other.moves) && (scale.isPresent() || time.equals(other.time));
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
        Optional<String> timeText = scale.map(TimeScale::toString).or(() -> time.map(RunLimit::text));
        return Stream.concat(timeText.stream(), moves.map(count -> count + " moves").stream())
                .collect(Collectors.joining(" or "));
    }
}
