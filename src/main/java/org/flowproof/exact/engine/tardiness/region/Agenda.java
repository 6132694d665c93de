package org.flowproof.exact.engine.tardiness.region;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;

/** The regions that are still open: lowest bound first, so that the bound rises, and depth first once they are many. */
public final class Agenda {
    private static final int MOST_BY_BOUND = 1024;

    private final PriorityQueue<Region> byBound = new PriorityQueue<>(new LowestThenDeepest());
    private final Deque<Region> stack = new ArrayDeque<>();

    public void addAll(List<Region> regions) {
        for (Region region : regions) {
            if (byBound.size() < MOST_BY_BOUND) {
                byBound.add(region);
            } else {
                stack.push(region);
            }
        }
    }

    public boolean isEmpty() {
        return byBound.isEmpty() && stack.isEmpty();
    }

    public Region take() {
        return stack.isEmpty() ? byBound.remove() : stack.pop();
    }

    /** No schedule of an open region costs less. */
    public long bound() {
        long least = byBound.isEmpty() ? Long.MAX_VALUE : byBound.element().bound();
        for (Region region : stack) {
            least = Math.min(least, region.bound());
        }
        return least;
    }

    public List<Region> regions() {
        List<Region> all = new ArrayList<>(byBound);
        all.addAll(stack);
        return all;
    }

    private static final class LowestThenDeepest implements Comparator<Region> {
        @Override
        public int compare(Region a, Region b) {
            int byBound = Long.compare(a.bound(), b.bound());
            return byBound != 0
                    ? byBound
                    : Integer.compare(b.sides().size(), a.sides().size());
        }
    }
}
