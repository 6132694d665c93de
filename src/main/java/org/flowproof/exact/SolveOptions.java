package org.flowproof.exact;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.Internal;
import org.flowproof.shop.Schedule;
import org.flowproof.shop.Tour;
import org.jspecify.annotations.Nullable;

/** The limits of one search and its links to the caller. Immutable: each {@code with} method returns a copy. */
public final class SolveOptions {
    /** The highest that {@link #withSplitVersion} takes. */
    @Internal
    public static final int NEWEST_SPLIT_VERSION = 3;

    private @Nullable Duration timeLimit;
    private int threads = Runtime.getRuntime().availableProcessors();
    private long memoryBytes = Runtime.getRuntime().maxMemory() / 4 * 3;
    private long seed;
    private BooleanSupplier stopRequested = () -> false;
    private Supplier<Optional<Schedule>> incumbents = Optional::empty;
    private Progress progress = Progress.NONE;
    private @Nullable Path checkpoint;
    private List<Integer> pinnedStart = List.of();
    private int splitVersion = 1;

    private SolveOptions() {}

    /** No time limit, all cores, as much memory as the free heap allows, seed 0, no incumbent and no checkpoint. */
    public static SolveOptions defaults() {
        return new SolveOptions();
    }

    private SolveOptions copyWith(Consumer<SolveOptions> change) {
        SolveOptions copy = new SolveOptions();
        copy.timeLimit = timeLimit;
        copy.threads = threads;
        copy.memoryBytes = memoryBytes;
        copy.seed = seed;
        copy.stopRequested = stopRequested;
        copy.incumbents = incumbents;
        copy.progress = progress;
        copy.checkpoint = checkpoint;
        copy.pinnedStart = pinnedStart;
        copy.splitVersion = splitVersion;
        change.accept(copy);
        return copy;
    }

    /** By the wall clock. The search then returns its best schedule and a valid bound. */
    public SolveOptions withTimeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new BadInputException("the time limit cannot be negative");
        }
        return copyWith(copy -> copy.timeLimit = limit);
    }

    /** How many threads may search, the caller's included. */
    public SolveOptions withThreads(int count) {
        if (count < 1) {
            throw new BadInputException("the number of threads must be at least 1, not " + count);
        }
        return copyWith(copy -> copy.threads = count);
    }

    /** The most that the search's tables may take. They take less if that is over half of the free heap. */
    public SolveOptions withMemoryBytes(long bytes) {
        if (bytes < 1) {
            throw new BadInputException("the memory budget must be positive, not " + bytes);
        }
        return copyWith(copy -> copy.memoryBytes = bytes);
    }

    /** For the random choices of the heuristics inside the search. The optimal value does not depend on it. */
    public SolveOptions withSeed(long newSeed) {
        return copyWith(copy -> copy.seed = newSeed);
    }

    /** Polled every few milliseconds, from any of the search's threads but from one at a time. */
    public SolveOptions withStopRequest(BooleanSupplier request) {
        return copyWith(copy -> copy.stopRequested = request);
    }

    /** A schedule to beat. */
    public SolveOptions withIncumbent(Schedule schedule) {
        return withIncumbents(() -> Optional.of(schedule));
    }

    /** The best schedule known elsewhere. It is read at the start, and by the engine again about once a second. */
    public SolveOptions withIncumbents(Supplier<Optional<Schedule>> source) {
        return copyWith(copy -> copy.incumbents = source);
    }

    /** A listener that is told of each better schedule and each higher bound. */
    public SolveOptions withProgress(Progress listener) {
        return copyWith(copy -> copy.progress = listener);
    }

    /** A file from which the engine resumes, and to which it saves as it runs and when it is stopped. */
    public SolveOptions withCheckpoint(Path file) {
        return copyWith(copy -> copy.checkpoint = file);
    }

    /** Job numbers that must come first, in this order. The schedule and the bound are then for such orders only. */
    public SolveOptions withPinnedStart(List<Integer> jobs) {
        return copyWith(copy -> copy.pinnedStart = List.copyOf(jobs));
    }

    /** The same for an instance with several lines: the jobs that must come first on each. */
    public SolveOptions withPinnedStarts(List<? extends List<Integer>> lines) {
        return withPinnedStart(lines.stream().allMatch(List::isEmpty) ? List.of() : Tour.join(lines));
    }

    /**
     * How a split proof is dealt out. Each of the versions 2 and 3 makes the largest part smaller. All parts of a proof need the same, so the
     * default stays 1, which fits the parts of every release.
     */
    public SolveOptions withSplitVersion(int version) {
        if (version < 1 || version > NEWEST_SPLIT_VERSION) {
            throw new BadInputException(
                    "the split version must be from 1 to " + NEWEST_SPLIT_VERSION + ", not " + version);
        }
        return copyWith(copy -> copy.splitVersion = version);
    }

    /** See {@link #withSplitVersion}. */
    public int splitVersion() {
        return splitVersion;
    }

    /** See {@link #withPinnedStart}. Empty if no job is pinned. A -1 stands between one line's jobs and the next one's. */
    public List<Integer> pinnedStart() {
        return pinnedStart;
    }

    /** Empty if there is none. */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(timeLimit);
    }

    /** See {@link #withThreads}. */
    public int threads() {
        return threads;
    }

    /** See {@link #withMemoryBytes}. */
    public long memoryBytes() {
        return memoryBytes;
    }

    /** See {@link #withSeed}. */
    public long seed() {
        return seed;
    }

    /** Asks the caller's stop request now. */
    public boolean stopRequested() {
        return stopRequested.getAsBoolean();
    }

    /** Asks now for the best schedule that is known elsewhere. */
    public Optional<Schedule> incumbent() {
        return incumbents.get();
    }

    /** See {@link #withProgress}. */
    public Progress progress() {
        return progress;
    }

    /** See {@link #withCheckpoint}. */
    public Optional<Path> checkpoint() {
        return Optional.ofNullable(checkpoint);
    }
}
