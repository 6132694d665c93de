package org.flowproof.exact.engine.groups;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.flowproof.exact.engine.shared.Checkpoint;
import org.flowproof.exact.engine.shared.EnginePart;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.exact.engine.shared.JobSets;
import org.flowproof.exact.engine.shared.ProofSearch;
import org.flowproof.exact.engine.shared.ProofTask;
import org.flowproof.exact.engine.tardiness.RegionSearch;
import org.flowproof.exact.engine.tardiness.RoundShares;
import org.flowproof.exact.engine.tardiness.bound.GroupChain;
import org.flowproof.exact.engine.tardiness.lattice.Tuning;
import org.flowproof.shop.PlainProblem;
import org.flowproof.shop.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * Proves groups of jobs apart. Leaving jobs out never makes the others cost more, so for any partition the groups'
 * bounds add up to a bound on the whole. If their best orders, one after another, cost just that, it is a proof. Groups
 * that get in each other's way are merged, at worst into the whole instance.
 */
public final class GroupSearch implements ProofSearch {
    /** A group's first turn, in chunks of work. */
    private static final long FIRST_TURN = 400;

    private static final int MOST_GROUPS_TO_TRY = 24;

    private final ProofTask task;
    private final Tuning tuning;
    private final FlatShop shop;
    private final Incumbent incumbent;

    private final long firstCap;
    private final AtomicLong nodes = new AtomicLong();
    private final AtomicLong work = new AtomicLong();
    private volatile List<JobGroup> groups;
    private @Nullable RoundShares rounds;
    private @Nullable GroupChain chain;

    /** The parts that have last improved a group. */
    private EnginePart scheduleBy = EnginePart.START;

    private EnginePart boundBy = EnginePart.START;

    /** Whether the groups cost more together than apart. */
    private volatile boolean meeting;

    public GroupSearch(ProofTask task, Tuning tuning) {
        this.task = task;
        this.tuning = tuning;
        firstCap = task.runs(EnginePart.CORE) ? Reduction.FIRST_CAP : Reduction.PLAIN;
        incumbent = task.incumbent;
        shop = new FlatShop(PlainProblem.of(task.instance));
        long patience = FIRST_TURN * tuning.chunkWork();
        Optional<Checkpoint.Saved> saved = task.resumed();
        saved.ifPresent(held -> nodes.set(held.nodes()));
        if (saved.isPresent() && !saved.get().open().isEmpty()) {
            groups = GroupRows.read(shop, saved.get(), patience);
        } else {
            List<int[]> jobs = task.runs(EnginePart.GROUPS)
                    ? Grouping.of(shop, groupSize(tuning))
                    : List.of(incumbent.schedule().order());
            groups = jobs.stream()
                    .map(some -> new JobGroup(shop, some, 0, firstCap, patience))
                    .toList();
        }
    }

    private static int groupSize(Tuning tuning) {
        return Math.max(2, tuning.proofFirstJobs());
    }

    /** False only if no group that a search can form, by merging neighbours, has an operation shortened. */
    public static boolean mayShorten(FlatShop shop, Tuning tuning) {
        List<int[]> first = Grouping.of(shop, groupSize(tuning));
        if (first.size() > MOST_GROUPS_TO_TRY) {
            return true;
        }
        for (int from = 0; from < first.size(); from++) {
            for (int to = from + 1; to <= first.size(); to++) {
                int[] jobs = first.subList(from, to).stream()
                        .flatMapToInt(Arrays::stream)
                        .toArray();
                if (new Reduction(shop, jobs, Reduction.FIRST_CAP, true).isCapped()) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public void run() {
        publish();
        List<JobGroup> first = groups;
        for (boolean goesOn = true; goesOn; ) {
            long before = work.get();
            goesOn = searchOpenGroups();
            publish();
            task.workers.poll();
            int count = groups.size();
            boolean isMerged = groups.size() < first.size();
            long unproved = groups.stream().filter(group -> !group.isProved()).count();
            groups = Grouping.mergeNeighbours(shop, groups, firstCap);
            if (meeting && groups.size() > 1 && tuning.isLarge(shop.jobs)) {
                rounds = rounds == null ? newRounds(first) : rounds;
                spendOn(rounds, work.get() - before, unproved > 1 && isMerged);
            }
            goesOn |= groups.size() < count;
        }
    }

    /**
     * With several groups that have outlasted a turn, the chain gets further than their next turns would. So the rounds go on alone
     * while it can. Groups whose optima cannot add up to the bound that is known then are of no use, and become one.
     */
    private void spendOn(RoundShares shares, long amount, boolean groupsAreHard) {
        shares.spend(amount);
        while (chain != null && (groupsAreHard || fallShort()) && chain.leads() && chain.canWiden()) {
            shares.spend(amount + FIRST_TURN * tuning.chunkWork());
            task.workers.poll();
            saveIfDue();
        }
        if (fallShort()) {
            groups = List.of(JobGroup.merged(groups, firstCap));
        }
    }

    private boolean fallShort() {
        return groups.stream().mapToLong(JobGroup::cost).sum() < incumbent.bound();
    }

    /** The chain takes the groups as they were before any was merged. */
    private RoundShares newRounds(List<JobGroup> first) {
        if (task.runs(EnginePart.GROUP_CHAIN)
                && shop.hasReleases
                && first.stream().allMatch(group -> group.order().length <= JobSets.BITS || group.cost() == 0)) {
            List<GroupChain.ChainedGroup> chained = first.stream()
                    .map(group -> new GroupChain.ChainedGroup(group.order(), group::bound))
                    .toList();
            GroupChain own = new GroupChain(shop, chained, task, tuning.ticksPerOperation(), tuning.chunkWork());
            task.scheduler.addToRounds(
                    EnginePart.GROUP_CHAIN, (round, left) -> own.leads() ? round / 8 * 5 : round / 16, own::pass);
            chain = own;
        }
        return new RoundShares(RegionSearch.coarse(shop, tuning), task, tuning, true);
    }

    /** Returns false if there was none that memory could hold. */
    private boolean searchOpenGroups() {
        List<JobGroup> open = groups.stream()
                .filter(group -> !group.isProved() && !group.isCramped())
                .toList();
        int threads = task.workers.threads();
        if (threads > 1 && open.size() >= threads) {
            task.workers.onThreads(open.size(), index -> takeTurn(open.get(index), open.size(), threads));
        }
        for (JobGroup group : open) {
            if (threads == 1 || open.size() < threads || group.isCramped()) {
                takeTurn(group, open.size(), 1);
            }
        }
        return !open.isEmpty();
    }

    /** A turn ends only if another group, or the order between the groups, needs the time. */
    private void takeTurn(JobGroup group, int open, int sideBySide) {
        long patience = group.patience();
        // With many groups, it would take too long to put them together at each step.
        GroupTurn turn = new GroupTurn(group, task, core -> noteProgress(core, open <= task.workers.threads()));
        turn.run(tuning, sideBySide, done -> done > patience && (open > 1 || meeting), this::saveIfDue);
        nodes.addAndGet(turn.nodes);
        work.addAndGet(turn.work);
    }

    private synchronized void noteProgress(Incumbent core, boolean publishes) {
        scheduleBy = core.scheduleBy();
        boundBy = core.boundBy();
        if (publishes) {
            publish();
        }
    }

    private synchronized void publish() {
        int[] order = JobGroup.inTurn(groups);
        long together = groups.size() == 1 ? groups.get(0).cost() : shop.appendAll(order, new long[shop.machines]);
        meeting = together > groups.stream().mapToLong(JobGroup::cost).sum();
        if (together < incumbent.cost()) {
            incumbent.offer(Schedule.of(task.instance, order), scheduleBy);
        }
        boolean addsUp = groups.stream().filter(group -> group.bound() > 0).count() > 1;
        incumbent.raiseBound(
                JobGroup.boundOf(groups), addsUp && boundBy != EnginePart.START ? EnginePart.GROUPS : boundBy);
    }

    private synchronized void saveIfDue() {
        if (task.isSaveDue()) {
            save();
        }
    }

    @Override
    public synchronized void save() {
        publish();
        task.save(nodes(), () -> GroupRows.of(groups));
    }

    @Override
    public long nodes() {
        return nodes.get();
    }

    List<JobGroup> groups() {
        return groups;
    }
}
