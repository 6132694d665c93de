package org.flowproof.study.model;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.flowproof.shop.BadInputException;

/**
 * How one process works on a study. None of it is part of the study.
 *
 * @param warmUp for each Timefold method, once in a JVM; a study without a time limit needs none and gets none
 * @param beside gives the proofs one core and the runs the others, at the same time; it takes two cores
 * @param stop polled every few milliseconds, from several threads at once
 */
public record WorkerOptions(int cores, Optional<Path> cache, Duration warmUp, boolean beside, BooleanSupplier stop) {
    /** It has at most as many cores as the machine, whatever is asked for. */
    public WorkerOptions {
        if (cores < 1) {
            throw new BadInputException("the number of cores must be at least 1, not " + cores);
        }
        cores = Math.min(cores, Runtime.getRuntime().availableProcessors());
    }

    /** All cores, the user's optimum cache, two seconds of warm-up for each method, and proofs before runs. */
    public static WorkerOptions defaults() {
        Path cache = defaultCache().toAbsolutePath();
        return new WorkerOptions(Integer.MAX_VALUE, Optional.of(cache), Duration.ofSeconds(2), false, () -> false);
    }

    private static Path defaultCache() {
        String own = System.getenv("FLOWPROOF_CACHE");
        if (own != null && !own.isBlank()) {
            return Path.of(own);
        }
        String shared = System.getenv("XDG_CACHE_HOME");
        if (shared != null && !shared.isBlank()) {
            return Path.of(shared, "flowproof");
        }
        String home = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        return Path.of(home, ".cache", "flowproof");
    }

    public WorkerOptions withCores(int count) {
        return new WorkerOptions(count, cache, warmUp, beside, stop);
    }

    public WorkerOptions withCache(Path folder) {
        return new WorkerOptions(cores, Optional.of(folder.toAbsolutePath()), warmUp, beside, stop);
    }

    public WorkerOptions withoutCache() {
        return new WorkerOptions(cores, Optional.empty(), warmUp, beside, stop);
    }

    public WorkerOptions withWarmUp(Duration time) {
        return new WorkerOptions(cores, cache, time, beside, stop);
    }

    public WorkerOptions withProofBesideRuns(boolean together) {
        return new WorkerOptions(cores, cache, warmUp, together, stop);
    }

    public WorkerOptions withStopRequest(BooleanSupplier request) {
        return new WorkerOptions(cores, cache, warmUp, beside, request);
    }
}
