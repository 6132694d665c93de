package org.flowproof.web.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flowproof.shop.Schedule;
import org.flowproof.study.TracePoint;
import org.jspecify.annotations.Nullable;

/** A heuristic run or a proof while it runs, before the study has a record of it. Thread-safe. */
final class LiveRun {
    private static final int MOST_POINTS = 300;

    private final long startNanos = System.nanoTime();
    private List<TracePoint> costs = new ArrayList<>();
    private List<TracePoint> bounds = new ArrayList<>();
    private @Nullable Schedule best;

    record Snapshot(Optional<Schedule> best, double seconds, List<TracePoint> costs, List<TracePoint> bounds) {}

    synchronized void improved(Schedule schedule) {
        if (best == null || schedule.cost() < best.cost()) {
            best = schedule;
            costs = append(costs, schedule.cost());
        }
    }

    synchronized void boundRaised(long bound) {
        bounds = append(bounds, bound);
    }

    synchronized Snapshot snapshot() {
        return new Snapshot(Optional.ofNullable(best), seconds(), List.copyOf(costs), List.copyOf(bounds));
    }

    private double seconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    private List<TracePoint> append(List<TracePoint> trace, long value) {
        trace.add(new TracePoint(seconds(), value));
        return trace.size() > 4 * MOST_POINTS ? new ArrayList<>(thin(trace)) : trace;
    }

    /** Keeps both ends, and between them a point for each equal step of the chart's logarithmic time axis. */
    static List<TracePoint> thin(List<TracePoint> trace) {
        if (trace.size() <= MOST_POINTS) {
            return trace;
        }
        TracePoint last = trace.get(trace.size() - 1);
        double due = Math.max(1e-6, trace.get(0).seconds());
        double step = Math.max(1.001, Math.pow(last.seconds() / due, 1.0 / (MOST_POINTS - 3)));
        List<TracePoint> kept = new ArrayList<>(List.of(trace.get(0)));
        for (TracePoint point : trace.subList(1, trace.size() - 1)) {
            if (point.seconds() >= due * step) {
                kept.add(point);
                due = point.seconds();
            }
        }
        kept.add(last);
        return kept;
    }
}
