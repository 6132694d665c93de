package org.flowproof.exact.engine.groups;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.flowproof.exact.engine.shared.Checkpoint;
import org.flowproof.exact.engine.shared.EnginePart;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.exact.engine.shared.ProofSearch;
import org.flowproof.exact.engine.shared.ProofTask;
import org.flowproof.exact.engine.tardiness.RegionSearch;
import org.flowproof.exact.engine.tardiness.RoundShares;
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
    private static final int MOST_ROUND_SHARE = 4;

    private final ProofTask task;
    private final Tuning tuning;
    private final FlatShop shop;
    private final Incumbent incumbent;

    private final long firstCap;
    private final AtomicLong nodes = new AtomicLong();
    private final AtomicLong work = new AtomicLong();
    private volatile List<JobGroup> groups;
    private @Nullable RoundShares rounds;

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
        for (boolean goesOn = true; goesOn; ) {
            long before = work.get();
            goesOn = searchOpenGroups();
            publish();
            task.workers.poll();
            int count = groups.size();
            groups = Grouping.mergeNeighbours(shop, groups, firstCap);
            if (meeting && groups.size() > 1 && tuning.isLarge(shop.jobs)) {
                rounds = rounds == null
                        ? new RoundShares(RegionSearch.coarse(shop, tuning), task, tuning, true)
                        : rounds;
                // The more groups are open, the less likely is a proof, and the more the schedule counts.
                long open = groups.stream().filter(group -> !group.isProved()).count();
                rounds.spend(Math.max(1, Math.min(MOST_ROUND_SHARE, open - 1)) * (work.get() - before));
                // Groups whose optima cannot add up to the bound that is known are of no use.
                if (groups.stream().mapToLong(JobGroup::cost).sum() < incumbent.bound()) {
                    groups = List.of(JobGroup.merged(groups, firstCap));
                }
            }
            goesOn |= groups.size() < count;
        }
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
