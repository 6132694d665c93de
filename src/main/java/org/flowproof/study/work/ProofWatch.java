package org.flowproof.study.work;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flowproof.exact.PartOutcome;
import org.flowproof.exact.Progress;
import org.flowproof.exact.StopReason;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Schedule;
import org.flowproof.study.StudyListener;
import org.flowproof.study.TracePoint;
import org.flowproof.study.store.ProofFiles;
import org.flowproof.study.store.Search;
import org.jspecify.annotations.Nullable;

/** Follows one sitting of exact search: keeps its traces, and trades incumbents with other parts through the store. */
final class ProofWatch implements Progress {
    private final Instance instance;
    private final ProofFiles proofs;
    private final boolean isPart;
    private final StudyListener listener;
    private final long startNanos = System.nanoTime();
    private final List<TracePoint> incumbents = new ArrayList<>();
    private final List<TracePoint> bounds = new ArrayList<>();
    private volatile @Nullable Schedule best;
    private volatile @Nullable RuntimeException failure;

    ProofWatch(Instance instance, ProofFiles proofs, boolean isPart, StudyListener listener) {
        this.instance = instance;
        this.proofs = proofs;
        this.isPart = isPart;
        this.listener = listener;
    }

    @Override
    public synchronized void scheduleImproved(Schedule schedule) {
        Schedule last = best;
        if (last == null || schedule.cost() < last.cost()) {
            best = schedule;
            incumbents.add(new TracePoint(seconds(), schedule.cost()));
            listener.proofImproved(schedule);
        }
    }

    /** A part's bound holds for that part alone, so nobody hears of it. */
    @Override
    public synchronized void boundRaised(long lowerBound) {
        if (!isPart
                && (bounds.isEmpty()
                        || lowerBound > bounds.get(bounds.size() - 1).value())) {
            bounds.add(new TracePoint(seconds(), lowerBound));
            listener.boundRaised(instance, lowerBound);
        }
    }

    /** The engine asks about once a second, which also paces the writing. A fault waits for the calling thread. */
    Optional<Schedule> exchangeIncumbent() {
        try {
            Optional<Schedule> stored = proofs.bestIncumbent();
            Schedule own = best;
            if (isPart
                    && own != null
                    && stored.map(other -> own.cost() < other.cost()).orElse(true)) {
                proofs.share(own);
            }
            return stored;
        } catch (RuntimeException fault) {
            failure = fault;
            return Optional.empty();
        }
    }

    boolean hasFailed() {
        return failure != null;
    }

    /** The engine counts nodes on from its checkpoint, and those are on record already. */
    synchronized Search end(PartOutcome outcome, long nodesBefore, Duration limit) {
        scheduleImproved(outcome.schedule());
        boundRaised(outcome.partBound());
        double seconds = seconds();
        exchangeIncumbent();
        RuntimeException fault = failure;
        if (fault != null) {
            throw fault;
        }
        return new Search(
                outcome.schedule(),
                outcome.partBound(),
                outcome.stopReason(),
                Math.max(0, outcome.nodes() - nodesBefore),
                seconds,
                outcome.stopReason() == StopReason.INTERRUPTED ? Duration.ZERO : limit,
                false,
                incumbents,
                bounds);
    }

    private double seconds() {
        return (double) (System.nanoTime() - startNanos) / 1e9;
    }
}
