package org.flowproof.exact.engine.groups;

import java.util.List;
import java.util.function.LongPredicate;
import org.flowproof.exact.Progress;
import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.exact.engine.shared.ProofTask;
import org.flowproof.exact.engine.tardiness.HeldProof;
import org.flowproof.exact.engine.tardiness.InnerSearch;
import org.flowproof.exact.engine.tardiness.region.Region;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Schedule;

/** One turn of a group: it searches the group's core, and keeps the two and the whole proof's schedule in step. */
final class GroupTurn implements Progress {
    private final JobGroup group;
    private final ProofTask task;
    private final Runnable onProgress;
    private final Reduction reduction;
    private volatile Schedule lastSeen;

    GroupTurn(JobGroup group, ProofTask task, Runnable onProgress) {
        this.group = group;
        this.task = task;
        this.onProgress = onProgress;
        reduction = group.reduce();
        lastSeen = task.incumbent().schedule();
    }

    /** {@code enough} is asked between chunks, with the work so far. */
    void run(InnerSearch search, SolveOptions options, LongPredicate enough, Runnable onSave) {
        if (reduction.isEmpty()) {
            group.offer(reduction.fromCore(new int[0]));
            return;
        }
        Instance core = reduction.core();
        Incumbent best =
                new Incumbent(Schedule.of(core, reduction.toCore(group.order())), this, true, options.pinnedStart());
        best.offer(Schedule.of(core, reduction.toCore(lastSeen.order())));
        best.raiseBound(group.bound() - reduction.constant());
        HeldProof held = new HeldProof(best.schedule(), shifted(group.open(), -reduction.constant()), left -> {
            group.setOpen(shifted(left, reduction.constant()));
            onSave.run();
        });
        boolean fitted = search.run(best, options, task.parts(), held, work -> {
            Schedule whole = task.incumbent().schedule();
            if (whole.cost() < lastSeen.cost()) {
                lastSeen = whole;
                best.offer(Schedule.of(core, reduction.toCore(whole.order())));
            }
            return enough.test(work);
        });
        group.endTurn(fitted, best.isProved());
    }

    private static List<long[]> shifted(List<long[]> regions, long by) {
        return regions.stream()
                .map(Region::decode)
                .map(region ->
                        new Region(region.sides(), region.precedences(), Math.max(0, region.bound() + by)).encode())
                .toList();
    }

    @Override
    public void scheduleImproved(Schedule schedule) {
        group.offer(reduction.fromCore(schedule.order()));
        onProgress.run();
    }

    @Override
    public void boundRaised(long lowerBound) {
        group.raiseBound(lowerBound + reduction.constant());
        onProgress.run();
    }
}
