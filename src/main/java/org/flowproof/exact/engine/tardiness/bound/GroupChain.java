package org.flowproof.exact.engine.tardiness.bound;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.ProofTask;

/**
 * A bound for groups of jobs that are released one after another and get in each other's way.
 *
 * <p>Cut any schedule before each job that is the first of some group or a later one. At such a cut the earlier groups stand in
 * some way, a {@link Handoff}. Each {@link ChainLink} takes all ways at one cut to all ways at the next. It lists the cheap ones, which
 * hand their backlog on. One more way stands for the others: it hands on nothing, and costs as much as the first that is not listed.
 * So each cut adds to the sum of the groups' optima either what the backlog really costs, or that margin. A wider search has a wider margin.
 */
public final class GroupChain {
    /** Some jobs in a good order, and a bound on their cost in a shop of their own, which may still rise. */
    @SuppressWarnings("ArrayRecordComponent")
    public record ChainedGroup(int[] order, LongSupplier bound) {}

    /** In chunks of work: what a link's prices take. */
    private static final long LEAST_LINK_WORK = 200;

    private final FlatShop shop;
    private final List<ChainedGroup> groups;
    private final ProofTask task;
    private final int ticksPerOperation;
    private final long chunkWork;

    /** By group: when it or a later one has its first release. */
    private final long[] opens;

    private long best;
    private boolean widest;

    /** A last group that is released no later than the one before would keep every cut at its release, and is left out. */
    public GroupChain(FlatShop shop, List<ChainedGroup> all, ProofTask task, int ticksPerOperation, long chunkWork) {
        this.shop = shop;
        this.task = task;
        this.ticksPerOperation = ticksPerOperation;
        this.chunkWork = chunkWork;
        int count = all.size();
        boolean endsEarly = count > 1 && firstRelease(all.get(count - 1)) <= firstRelease(all.get(count - 2));
        groups = all.subList(0, endsEarly ? count - 1 : count);
        opens = new long[groups.size() + 1];

        opens[groups.size()] = Long.MAX_VALUE;
        for (int group = groups.size() - 1; group >= 0; group--) {
            opens[group] = Math.min(opens[group + 1], firstRelease(groups.get(group)));
        }
    }

    private long boundFrom(int first) {
        return groups.stream()
                .skip(first)
                .mapToLong(group -> group.bound.getAsLong())
                .sum();
    }

    private long firstRelease(ChainedGroup group) {
        return Arrays.stream(group.order)
                .mapToLong(job -> shop.release[job])
                .min()
                .orElseThrow();
    }

    /** Whether its last pass has the best bound, or the groups' sum still has. */
    public boolean leads() {
        return groups.size() > 1 && Math.max(best, boundFrom(0)) >= task.incumbent.bound();
    }

    /** False once a pass was as wide as any can be. */
    public boolean canWiden() {
        return !widest;
    }

    /** One pass through all groups, as wide as so many estimated nanoseconds allow. Returns 0 if they are too few. */
    public long pass(long work) {
        long linkWork = work / groups.size() - LEAST_LINK_WORK * chunkWork;
        if (linkWork < LEAST_LINK_WORK * chunkWork) {
            return 0;
        }
        List<Handoff> ways = List.of(Handoff.ofAllFrom(0, shop.machines));
        long least = 0;
        widest = true;
        for (int group = 0; group < groups.size(); group++) {
            least += groups.get(group).bound.getAsLong();
            ways = follow(ways, group, linkWork);
            if (ways.isEmpty() || ways.get(ways.size() - 1).cost() < least) {
                ways = List.of(Handoff.ofAllFrom(least, shop.machines));
            }
            least = Math.max(
                    least, ways.stream().mapToLong(Handoff::bound).min().orElseThrow());
            best = Math.max(best, least + boundFrom(group + 1));
            task.incumbent.raiseBound(best);
        }
        return work;
    }

    /** The last way stands for all that are not listed. There is none at all if memory is short. */
    private List<Handoff> follow(List<Handoff> ways, int group, long work) {
        int[] order = groups.get(group).order;
        ChainLink link = new ChainLink(shop, order, opens[group], ways, ticksPerOperation, task.workers);
        CoarseShop own = link.shop();
        // About half of the layers are full, and the narrow searches take half as much again.
        long widthWork = (order.length + 1L) * StartLayers.startWork(own) * 3 / 4;
        int width = StartExcess.widthUpTo(own, work / widthWork, task.memory);
        long bytes = 2 * StartLayers.bytes(own, width) + SlotRelaxation.bytes(own, task.workers.threads());
        widest &= width < work / widthWork;
        if (width < 2 || !task.memory.tryKeep(bytes)) {
            return List.of();
        }
        try {
            return link.run(width, opens[group + 1], task.incumbent.cost() - boundFrom(group + 1));
        } finally {
            task.memory.giveKept(bytes);
        }
    }
}
