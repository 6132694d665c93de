package org.flowproof.exact.engine.shared;

import java.util.List;
import org.flowproof.exact.Progress;
import org.flowproof.shop.Schedule;

/** The best schedule and the best bound so far, and the one place from which progress is reported. Thread-safe. */
public final class Incumbent {
    private final Progress progress;
    private final boolean reportsBounds;
    private final List<Integer> pinnedStart;
    private volatile Schedule best;
    private volatile long bound;

    /** A bound for only a part of the schedules must not be reported as if it held for all. */
    public Incumbent(Schedule first, Progress progress, boolean reportsBounds, List<Integer> pinnedStart) {
        this.pinnedStart = pinnedStart;
        this.progress = progress;
        this.reportsBounds = reportsBounds;
        best = first.startingWith(pinnedStart);
        progress.scheduleImproved(best);
    }

    public Schedule schedule() {
        return best;
    }

    public long cost() {
        return best.cost();
    }

    public long bound() {
        return bound;
    }

    public boolean isProved() {
        return bound >= cost();
    }

    /** The pinned jobs are moved to the start first, so a heuristic need not know of them. */
    public synchronized void offer(Schedule found) {
        Schedule schedule = found.startingWith(pinnedStart);
        if (schedule.cost() < cost()) {
            best = schedule;
            progress.scheduleImproved(schedule);
        }
    }

    public synchronized void raiseBound(long valid) {
        if (valid > bound) {
            bound = valid;
            if (reportsBounds) {
                progress.boundRaised(valid);
            }
        }
    }
}
