package org.flowproof.exact.engine.makespan.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One search of the tree for schedules below a target. Once it is empty, there is none.
 *
 * <p>Threads share its open subtrees. Each takes the newest, searches it for a moment and puts back what is left, so
 * no thread waits for long, and between two turns the list alone says what remains to be done.
 */
public final class TreePass {
    private final Deque<Subtree> open = new ArrayDeque<>();
    private final long target;
    private int taken;
    private long work;

    public TreePass(List<Subtree> subtrees, long target) {
        open.addAll(subtrees);
        this.target = target;
    }

    public long target() {
        return target;
    }

    /** The estimated nanoseconds that it has had. */
    public synchronized long work() {
        return work;
    }

    public synchronized boolean isDone() {
        return open.isEmpty() && taken == 0;
    }

    public synchronized List<Subtree> open() {
        return List.copyOf(open);
    }

    /** Waits while other threads hold all that is left. The last few subtrees are handed out in halves. */
    synchronized @Nullable Subtree take(long untilWork, int threads) {
        while (open.isEmpty() && taken > 0) {
            try {
                wait();
            } catch (InterruptedException interrupt) {
                Thread.currentThread().interrupt();
                return null;
            }
        }
        Subtree next = work < untilWork ? open.pollFirst() : null;
        if (next == null) {
            return null;
        }
        taken++;
        int choices = next.choices().length;
        if (choices > 1 && open.size() + taken < threads) {
            open.addFirst(next.choices(choices / 2, choices));
            return next.choices(0, choices / 2);
        }
        return next;
    }

    /** Ends a turn. What is left comes deepest first. */
    synchronized void putBack(List<Subtree> left, long spent) {
        for (int i = left.size() - 1; i >= 0; i--) {
            open.addFirst(left.get(i));
        }
        taken--;
        work += spent;
        notifyAll();
    }
}
