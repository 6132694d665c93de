package org.flowproof.exact.engine.makespan.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.flowproof.exact.engine.makespan.lanes.LaneChoice;
import org.flowproof.exact.engine.makespan.node.ReleaseBound;
import org.flowproof.exact.engine.makespan.node.TwoEndedShop;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.exact.engine.shared.MemoryBudget;
import org.flowproof.exact.engine.shared.ProofTask;
import org.flowproof.exact.engine.shared.Workers;

/** The threads of one proof in the tree. They offer every schedule that they meet to the incumbent. */
public final class TreeSearchers {
    private final TwoEndedShop shop;
    private final Incumbent incumbent;
    private final Workers workers;
    private final MemoryBudget memory;
    private final LaneChoice choice;
    private final ReleaseBound releases;
    private final long turnWork;
    private final List<Walker> walkers = new ArrayList<>();

    /** A thread looks up from a subtree after {@code turnWork} estimated nanoseconds. */
    public TreeSearchers(TwoEndedShop shop, ProofTask task, LaneChoice choice, long turnWork) {
        this.shop = shop;
        this.choice = choice;
        this.turnWork = turnWork;
        incumbent = task.incumbent();
        workers = task.workers();
        memory = task.memory();
        releases = new ReleaseBound(shop);
    }

    /** Makes room for up to this many threads, and says whether there is room for one. */
    public boolean hire(int threads) {
        while (walkers.size() < threads && memory.tryKeep(Walker.leastBytes(shop))) {
            walkers.add(new Walker(shop, releases, memory, choice, incumbent::offer));
        }
        return !walkers.isEmpty();
    }

    /** No schedule that starts with the pinned jobs is shorter. */
    public long rootBound() {
        long[] row = shop.emptyRow();
        boolean[] free = new boolean[shop.jobs];
        Arrays.fill(free, true);
        for (int move : shop.pinnedMoves()) {
            shop.place(move, row, 0);
            free[TwoEndedShop.jobOf(move)] = false;
        }
        return Math.max(shop.bound(row, 0), releases.of(row, 0, free));
    }

    public long nodes() {
        return walkers.stream().mapToLong(Walker::nodes).sum();
    }

    /** Goes on with a pass for about this many estimated nanoseconds, summed over the threads. */
    public void advance(TreePass pass, long work) {
        long until = pass.work() + work;
        hire((int) Math.min(workers.threads(), 1 + work / turnWork));
        int threads = (int) Math.min(walkers.size(), 1 + work / turnWork);
        workers.onThreads(threads, thread -> {
            Walker walker = walkers.get(thread);
            for (Subtree next = pass.take(until, threads); next != null; next = pass.take(until, threads)) {
                List<Subtree> left = List.of(next);
                try {
                    left = walker.search(
                            next,
                            Math.min(pass.target(), longest()),
                            Math.min(work, turnWork) + 4L * shop.jobs * shop.machines);
                } finally {
                    pass.putBack(left, walker.takeWork(longest()));
                }
                workers.poll();
            }
        });
    }

    /** The estimated nanoseconds that a pass still needs, from random paths that cost about this much themselves. */
    public double estimate(TreePass pass, long work, SplittableRandom random) {
        Walker walker = walkers.get(0);
        List<Subtree> open = pass.open();
        double sum = 0;
        int probes = 0;
        for (long spent = 0; spent < work && !open.isEmpty(); spent += walker.takeWork(longest())) {
            // The oldest subtrees are the largest, so a short look sees those.
            sum += walker.probe(
                    open.get(open.size() - 1 - probes++ % open.size()), Math.min(pass.target(), longest()), random);
            if (probes % 16 == 0) {
                workers.poll();
            }
        }
        return sum * Math.min(probes, open.size()) / Math.max(1, probes);
    }

    /** The nodes one level down that can hold a schedule below the limit. The choice of lanes does not change them. */
    List<Subtree> children(Subtree node, long limit) {
        return walkers.get(0).search(node, limit, 0).stream()
                .flatMap(left -> left.children().stream())
                .toList();
    }

    private long longest() {
        return TwoEndedShop.makespan(incumbent.schedule());
    }
}
