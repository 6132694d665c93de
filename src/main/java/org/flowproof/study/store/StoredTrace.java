package org.flowproof.study.store;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.flowproof.study.TracePoint;

/** A trace in whole microseconds, as two columns. */
record StoredTrace(List<Long> micros, List<Long> values) {
    private static final int MOST_POINTS = 256;

    /** A long trace keeps its first point, and else the last one of each equal step on a logarithmic time axis. */
    static StoredTrace of(List<TracePoint> trace) {
        List<TracePoint> kept = trace;
        if (trace.size() > MOST_POINTS) {
            double step = Math.max(logTime(trace.get(trace.size() - 1)), 1) / (MOST_POINTS - 2);
            kept = new ArrayList<>();
            for (int i = 0; i < trace.size(); i++) {
                if (i == 0
                        || i == trace.size() - 1
                        || (int) (logTime(trace.get(i)) / step) != (int) (logTime(trace.get(i + 1)) / step)) {
                    kept.add(trace.get(i));
                }
            }
        }
        return new StoredTrace(
                kept.stream().map(point -> toMicros(point.seconds())).toList(),
                kept.stream().map(TracePoint::value).toList());
    }

    private static double logTime(TracePoint point) {
        return Math.log1p(point.seconds() * 1e4);
    }

    static long toMicros(double seconds) {
        return Math.round(seconds * 1e6);
    }

    static double toSeconds(long micros) {
        return (double) micros / 1e6;
    }

    List<TracePoint> decode() {
        return IntStream.range(0, micros.size())
                .mapToObj(i -> new TracePoint(toSeconds(micros.get(i)), values.get(i)))
                .toList();
    }
}
