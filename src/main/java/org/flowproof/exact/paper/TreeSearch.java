package org.flowproof.exact.paper;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.flowproof.exact.Cutoff;
import org.flowproof.exact.Outcome;
import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.StopReason;
import org.flowproof.exact.engine.shared.MemoryBudget;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Schedule;
import org.jspecify.annotations.Nullable;

/** One depth-first search, in either direction. It keeps its own stack, so the number of jobs is not limited. */
final class TreeSearch {
    /** A bound visits about n·m operations. This many take well under a millisecond. */
    private static final long OPERATIONS_BETWEEN_POLLS = 1 << 17;

    private final Instance instance;
    private final SolveOptions options;
    private final Cutoff cutoff;
    private final Bound bound;
    private final boolean sorted;
    private final long boundsBetweenPolls;
    private final List<Integer> pinnedStart;
    private final boolean[] pinned;
    private final MemoryBudget memory;

    /** The current node: {@code depth} fixed jobs, then the open ones by job number. */
    private final int[] jobs;

    private final Children[] childrenByDepth;
    private int depth;

    private long boundsUntilPoll;
    private long nodes;
    private long lowerBound;
    private long incumbentCost = Long.MAX_VALUE;
    private @Nullable Schedule incumbent;
    private StopReason stopReason = StopReason.PROVED;

    TreeSearch(
            Instance instance, SolveOptions options, Cutoff cutoff, MemoryBudget memory, Bound bound, boolean sorted) {
        this.instance = instance;
        this.options = options;
        this.cutoff = cutoff;
        this.bound = bound;
        this.sorted = sorted;
        jobs = IntStream.range(0, instance.jobCount()).toArray();
        childrenByDepth = new Children[jobs.length];
        boundsBetweenPolls = OPERATIONS_BETWEEN_POLLS / ((long) jobs.length * instance.machineCount());
        this.memory = memory;
        pinnedStart = options.pinnedStart();
        pinned = new boolean[jobs.length];
        Arrays.stream(Schedule.asListed(instance).startingWith(pinnedStart).order(), 0, pinnedStart.size())
                .forEach(job -> pinned[job] = true);
    }

    Outcome run() {
        options.incumbent()
                .ifPresent(given -> accept(Schedule.of(instance, given.order()).startingWith(pinnedStart)));
        raiseLowerBound(bound.of(jobs, 0));
        boolean finished = search();
        Schedule best = incumbent == null ? accept(currentSchedule().startingWith(pinnedStart)) : incumbent;
        raiseLowerBound(finished ? incumbentCost : boundOfUnvisited());
        return new Outcome(best, lowerBound, stopReason, nodes);
    }

    /** Returns true when the whole tree is closed, and false when it was stopped. */
    private boolean search() {
        if (!branch()) {
            return false;
        }
        while (true) {
            Children children = childrenByDepth[depth];
            if (children.advance(incumbentCost)) {
                descend(children.currentIndex());
                if (depth == jobs.length) {
                    accept(currentSchedule());
                    ascend();
                } else if (!branch()) {
                    return false;
                }
            } else if (depth > 0) {
                ascend();
            } else {
                return true;
            }
        }
    }

    /** Bounds the children of the current node. Returns false if the search must stop first. */
    private boolean branch() {
        if (childrenByDepth[depth] == null && !allocateChildren()) {
            return false;
        }
        Children children = childrenByDepth[depth];
        children.clear();
        int position = bound.direction() == Direction.FORWARD ? depth : jobs.length - 1 - depth;
        int pinnedHere = position < pinnedStart.size() ? pinnedStart.get(position) : -1;
        for (int index = depth; index < jobs.length; index++) {
            if (pinnedHere < 0 ? pinned[jobs[index]] : jobs[index] != pinnedHere) {
                continue;
            }
            if (--boundsUntilPoll < 0 && mustStop()) {
                return false;
            }
            swap(depth, index);
            bound.fix(depth, jobs[depth]);
            long childBound = bound.of(jobs, depth + 1);
            swap(depth, index);
            if (childBound < incumbentCost) {
                children.add(index, childBound);
            }
        }
        nodes++;
        return true;
    }

    private boolean allocateChildren() {
        int open = jobs.length - depth;
        if (!memory.tryKeep((long) open * Children.BYTES_PER_CHILD)) {
            stopReason = StopReason.MEMORY_LIMIT;
            return false;
        }
        childrenByDepth[depth] = new Children(open, sorted);
        return true;
    }

    private boolean mustStop() {
        boundsUntilPoll = boundsBetweenPolls;
        raiseLowerBound(boundOfUnvisited());
        boolean reached = cutoff.reached();
        stopReason = cutoff.reason();
        return reached;
    }

    private void descend(int index) {
        int job = jobs[index];
        System.arraycopy(jobs, depth, jobs, depth + 1, index - depth);
        jobs[depth] = job;
        bound.fix(depth++, job);
    }

    private void ascend() {
        int job = jobs[--depth];
        int index = childrenByDepth[depth].currentIndex();
        System.arraycopy(jobs, depth + 1, jobs, depth, index - depth);
        jobs[index] = job;
    }

    private void swap(int a, int b) {
        int job = jobs[a];
        jobs[a] = jobs[b];
        jobs[b] = job;
    }

    /**
     * A bound on the optimum while the current node is being branched. A schedule that beats the incumbent lies below
     * that node or below a waiting sibling of a node on its path, and it obeys the bounds of all nodes above it.
     */
    private long boundOfUnvisited() {
        long least = 0;
        for (int level = depth - 1; level >= 0; level--) {
            Children children = childrenByDepth[level];
            least = Math.min(Math.max(least, children.currentBound()), children.leastWaitingBound());
        }
        return Math.min(least, incumbentCost);
    }

    private void raiseLowerBound(long value) {
        if (value > lowerBound) {
            lowerBound = value;
            options.progress().boundRaised(value);
        }
    }

    /** The fixed jobs at their end of the schedule, and any open ones in the order in which the instance lists them. */
    private Schedule currentSchedule() {
        if (bound.direction() == Direction.FORWARD) {
            return Schedule.of(instance, jobs);
        }
        int[] order = new int[jobs.length];
        System.arraycopy(jobs, depth, order, 0, jobs.length - depth);
        for (int index = 0; index < depth; index++) {
            order[jobs.length - 1 - index] = jobs[index];
        }
        return Schedule.of(instance, order);
    }

    private Schedule accept(Schedule better) {
        incumbent = better;
        incumbentCost = better.cost();
        options.progress().scheduleImproved(better);
        return better;
    }
}
