package org.flowproof.exact.engine.shared;

/** Runs a heuristic on several threads at once, each time and on each thread with a seed that it has not had. */
public final class SeededRuns {
    /** One thread's run, for about so many estimated nanoseconds. */
    public interface SeededRun {
        void run(long ownSeed, long ownWork);
    }

    /** A thread is worth starting for so many chunks of work. */
    private static final int LEAST_CHUNKS = 8;

    private final Workers workers;
    private long seed;

    public SeededRuns(Workers workers, long firstSeed) {
        this.workers = workers;
        seed = firstSeed;
    }

    /** Shares the work among as many threads as it keeps busy. */
    public void share(long work, SeededRun run) {
        int threads = (int) Math.max(1, Math.min(workers.threads(), work / LEAST_CHUNKS / workers.chunkWork));
        long firstSeed = takeSeeds(threads);
        workers.forEach(threads, work / threads, (thread, next) -> run.run(firstSeed + thread, work / threads));
    }

    /** Returns the first of so many seeds in a row. */
    public long takeSeeds(int count) {
        seed += count;
        return seed - count;
    }
}
