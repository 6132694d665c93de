package org.flowproof.exact.engine.tardiness;

import org.flowproof.exact.engine.shared.ProofTask;
import org.flowproof.exact.engine.shared.TimeLeft;
import org.flowproof.exact.engine.tardiness.bound.CoarseShop;
import org.flowproof.exact.engine.tardiness.lattice.Tuning;
import org.jspecify.annotations.Nullable;

/** Where a proof is unlikely, the schedule and the bound are the result. This works on both, in rounds that double. */
public final class BeyondReach {
    private static final long FIRST_ROUND = 10_000_000;
    private static final double FOR_BOUNDS = 0.5;

    /** In chunks of work. A bound that is still 0 in such a round is likely to stay so. */
    private static final long ROUND_OF_DOUBT = 1000;

    private final CoarseShop shop;
    private final LatenessBound lateness;
    private final ProofTask task;
    private final Tuning tuning;
    private final TimeLeft timeLeft;
    private @Nullable BoundRaiser bounds;
    private @Nullable ScheduleImprover schedules;
    private long round;
    private long owed;
    private double nanosOfWork = 1;

    public BeyondReach(CoarseShop shop, ProofTask task, Tuning tuning) {
        this.shop = shop;
        this.task = task;
        this.tuning = tuning;
        timeLeft = new TimeLeft(task.options());
        lateness = new LatenessBound(shop.exact, task);
        round = Math.min(FIRST_ROUND, 32 * tuning.chunkWork());
    }

    /** The best of its own bounds. */
    long bound() {
        return bounds == null ? 0 : bounds.bound();
    }

    /** False if memory holds none of its bounds, or they have nothing more to give. */
    boolean canGoOn() {
        return bounds == null || bounds.canGoOn();
    }

    /** Adds so many estimated nanoseconds to its due, and runs the rounds that this pays for. */
    public void spend(long work) {
        for (owed += work; owed >= round; round = Math.min(1L << 40, 2 * round)) {
            owed -= round;
            runRound((long) Math.min((double) round, workUntilTheLimit()));
        }
    }

    private void runRound(long work) {
        long before = System.nanoTime();
        long forBounds = (long) (FOR_BOUNDS * (double) work);
        long forSchedules = work - forBounds;
        if (tuning.boundEffort() > 0 && round >= ROUND_OF_DOUBT * tuning.chunkWork() && isLatenessAhead()) {
            lateness.improve(forBounds / 2);
            forBounds /= 2;
        }
        if (tuning.boundEffort() > 0) {
            bounds = bounds == null ? new BoundRaiser(shop, task) : bounds;
            forSchedules += bounds.run(forBounds);
        }
        if (tuning.heuristicEffort() > 0) {
            schedules = schedules == null ? new ScheduleImprover(shop, task, tuning) : schedules;
            schedules.run(forSchedules);
        }
        nanosOfWork = work < round / 2 ? nanosOfWork : (double) (System.nanoTime() - before) / (double) work;
    }

    private boolean isLatenessAhead() {
        return shop.machines > 1 && task.incumbent().bound() <= lateness.bound();
    }

    /** A beam that the time limit cuts off gives nothing. Short rounds go by no clock, so that short runs repeat. */
    private double workUntilTheLimit() {
        return Math.max(1e8, 0.95 * timeLeft.nanos() / nanosOfWork);
    }
}
