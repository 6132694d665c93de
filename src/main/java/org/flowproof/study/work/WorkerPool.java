package org.flowproof.study.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Threads that share out a list of work. The first fault stops them all and is thrown to the caller. */
public final class WorkerPool {
    private final BooleanSupplier stopRequest;
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private volatile boolean interrupted;

    public WorkerPool(BooleanSupplier stopRequest) {
        this.stopRequest = stopRequest;
    }

    public boolean mustStop() {
        return interrupted || failure.get() != null || stopRequest.getAsBoolean();
    }

    /** Takes the items in order, and returns when all are done or, after a stop, when those in hand are. */
    public <T> void each(List<T> items, int threads, Consumer<T> work) {
        Queue<T> waiting = new ConcurrentLinkedQueue<>(items);
        List<Thread> started = new ArrayList<>();
        while (started.size() < Math.min(threads, items.size())) {
            Thread thread = new Thread(() -> drain(waiting, work), "study-" + (started.size() + 1));
            thread.start();
            started.add(thread);
        }
        started.forEach(this::await);
        Throwable fault = failure.get();
        if (fault instanceof Error error) {
            throw error;
        }
        if (fault instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private <T> void drain(Queue<T> waiting, Consumer<T> work) {
        try {
            for (T item = waiting.poll(); item != null && !mustStop(); item = waiting.poll()) {
                work.accept(item);
            }
        } catch (RuntimeException | Error fault) {
            failure.compareAndSet(null, fault);
        }
    }

    /** An interrupt of the caller counts as a stop request, so that no thread outlives the call. */
    private void await(Thread thread) {
        boolean wasInterrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException request) {
                wasInterrupted = true;
                interrupted = true;
            }
        }
        if (wasInterrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
