package org.flowproof.exact.engine.shared;

import java.time.Duration;
import java.util.Optional;
import org.flowproof.exact.SolveOptions;

/** Counts down a search's time limit from when it is made, for work that is worth nothing unless it ends in time. */
public final class TimeLeft {
    private final long startNanos = System.nanoTime();
    private final Optional<Duration> limit;

    public TimeLeft(SolveOptions options) {
        limit = options.timeLimit();
    }

    /** Empty without a limit, and zero once it has passed. */
    public Optional<Duration> get() {
        Duration elapsed = Duration.ofNanos(System.nanoTime() - startNanos);
        return limit.map(all -> all.compareTo(elapsed) > 0 ? all.minus(elapsed) : Duration.ZERO);
    }

    /** Infinite without a limit. */
    public double nanos() {
        return get().map(left -> 1e9 * (double) left.toSeconds() + left.toNanosPart())
                .orElse(Double.POSITIVE_INFINITY);
    }
}
