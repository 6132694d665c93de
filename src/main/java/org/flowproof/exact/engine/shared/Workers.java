package org.flowproof.exact.engine.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.flowproof.exact.ProcessorClock;
import org.jspecify.annotations.Nullable;

/** Runs loops in short chunks on the caller's thread and its helpers, and polls for a stop before each chunk. */
public final class Workers implements AutoCloseable {
    /** A run of a loop's items. */
    public interface Chunk {
        void run(int from, int to);
    }

    private static final long LARGE_ARRAY_BYTES = 64 << 20;

    private final int threads;
    final long chunkWork;
    private final Runnable poll;
    private @Nullable ExecutorService helpers;
    private long work;

    /** {@code poll} throws to stop the search. */
    public Workers(int threads, long chunkWork, Runnable poll) {
        this.threads = threads;
        this.chunkWork = chunkWork;
        this.poll = poll;
    }

    public int threads() {
        return threads;
    }

    public void poll() {
        poll.run();
    }

    /** {@link #poll} as a stop request, which never says stop since it throws. */
    public boolean pollAndGoOn() {
        poll.run();
        return false;
    }

    /** The estimated nanoseconds of all loops so far. The engine budgets by this, not by the clock, so runs repeat. */
    public long work() {
        return work;
    }

    /** How many items {@link #forEach} puts in a chunk. */
    public int chunkSize(long itemWork) {
        return (int) Math.max(1, chunkWork / Math.max(1, itemWork));
    }

    /** Runs items 0 to {@code count}. After a failure it waits for the running chunks, and throws that failure. */
    public void forEach(int count, long itemWork, Chunk chunk) {
        work += count * itemWork;
        int size = chunkSize(itemWork);
        Loop loop = new Loop(count, size, chunk);
        List<CompletableFuture<Void>> running = new ArrayList<>();
        try {
            for (int helper = 1; helper < threads && (long) helper * size < count; helper++) {
                running.add(CompletableFuture.runAsync(ProcessorClock.charged(loop), helpers()));
            }
        } finally {
            loop.run();
            for (CompletableFuture<Void> helper : running) {
                helper.join();
            }
        }
        Throwable failure = loop.failure.get();
        if (failure instanceof RuntimeException exception) {
            throw exception;
        } else if (failure instanceof Error error) {
            throw error;
        }
    }

    /** For work that is itself a chunk of a loop: it polls as this does, on the caller's thread alone. */
    public Workers alone() {
        return new Workers(1, chunkWork, poll);
    }

    /** Runs the action once for each number below {@code count}, side by side as far as there are threads. */
    public void onThreads(int count, IntConsumer action) {
        forEach(count, chunkWork, (from, to) -> action.accept(from));
    }

    /** Makes an array. Clearing gigabytes takes the JVM seconds, so a large one is made aside while this polls. */
    public <T> T allocate(long bytes, Supplier<T> maker) {
        if (bytes < LARGE_ARRAY_BYTES) {
            return maker.get();
        }
        FutureTask<T> task = new FutureTask<>(maker::get);
        daemon(ProcessorClock.charged(task)).start();
        while (true) {
            try {
                return task.get(20, TimeUnit.MILLISECONDS);
            } catch (TimeoutException notYet) {
                poll.run();
            } catch (ExecutionException heapFull) {
                throw new OutOfMemoryError(String.valueOf(heapFull.getCause()));
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                poll.run();
                return maker.get();
            }
        }
    }

    private static Thread daemon(Runnable task) {
        return ProcessorClock.daemon(task, "flowproof-exact");
    }

    private ExecutorService helpers() {
        if (helpers == null) {
            helpers = Executors.newFixedThreadPool(threads - 1, Workers::daemon);
        }
        return helpers;
    }

    @Override
    public void close() {
        if (helpers != null) {
            helpers.shutdown();
        }
    }

    private final class Loop implements Runnable {
        private final int count;
        private final int size;
        private final Chunk chunk;
        private final AtomicLong next = new AtomicLong();
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Loop(int count, int size, Chunk chunk) {
            this.count = count;
            this.size = size;
            this.chunk = chunk;
        }

        @Override
        public void run() {
            try {
                for (long from = next.getAndAdd(size); from < count; from = next.getAndAdd(size)) {
                    poll.run();
                    chunk.run((int) from, (int) Math.min(count, from + size));
                }
            } catch (RuntimeException | Error thrown) {
                failure.compareAndSet(null, thrown);
                next.set(count);
            }
        }
    }
}
