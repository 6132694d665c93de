package org.flowproof.study;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.flowproof.shop.BadInputException;
import org.jspecify.annotations.Nullable;

/** How one process works on a study. None of it is part of the study. Immutable: {@code with} returns a copy. */
public final class RunOptions {
    private int cores = Runtime.getRuntime().availableProcessors();
    private @Nullable Path cache;
    private Duration warmUp = Duration.ofSeconds(2);
    private boolean proofBesideRuns;
    private BooleanSupplier stopRequested = () -> false;

    private RunOptions() {}

    /** All cores, the user's optimum cache, two seconds of warm-up for each method, and proofs before runs. */
    public static RunOptions defaults() {
        return new RunOptions().withCache(defaultCache());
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

    private RunOptions copyWith(Consumer<RunOptions> change) {
        RunOptions copy = new RunOptions();
        copy.cores = cores;
        copy.cache = cache;
        copy.warmUp = warmUp;
        copy.proofBesideRuns = proofBesideRuns;
        copy.stopRequested = stopRequested;
        change.accept(copy);
        return copy;
    }

    /** At most as many as the machine has, whatever is asked for. */
    public RunOptions withCores(int count) {
        if (count < 1) {
            throw new BadInputException("the number of cores must be at least 1, not " + count);
        }
        return copyWith(
                copy -> copy.cores = Math.min(count, Runtime.getRuntime().availableProcessors()));
    }

    public RunOptions withCache(Path folder) {
        return copyWith(copy -> copy.cache = folder.toAbsolutePath());
    }

    public RunOptions withoutCache() {
        return copyWith(copy -> copy.cache = null);
    }

    /** For each Timefold method, once in a JVM. A study without a time limit needs none and gets none. */
    public RunOptions withWarmUp(Duration time) {
        return copyWith(copy -> copy.warmUp = time);
    }

    /** Gives the proofs one core and the runs the others, at the same time. It takes two cores. */
    public RunOptions withProofBesideRuns(boolean beside) {
        return copyWith(copy -> copy.proofBesideRuns = beside);
    }

    /** Polled every few milliseconds, from several threads at once. */
    public RunOptions withStopRequest(BooleanSupplier request) {
        return copyWith(copy -> copy.stopRequested = request);
    }

    public int cores() {
        return cores;
    }

    public Optional<Path> cache() {
        return Optional.ofNullable(cache);
    }

    public Duration warmUp() {
        return warmUp;
    }

    public boolean proofBesideRuns() {
        return proofBesideRuns;
    }

    public boolean stopRequested() {
        return stopRequested.getAsBoolean();
    }
}
