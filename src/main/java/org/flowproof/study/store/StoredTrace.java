package org.flowproof.study.store;

import java.util.List;
import java.util.stream.IntStream;
import org.flowproof.study.model.TracePoint;

/** A trace in whole microseconds, as two columns. */
record StoredTrace(List<Long> micros, List<Long> values) {
    static StoredTrace of(List<TracePoint> trace) {
        List<TracePoint> kept = TracePoint.thin(trace);
        return new StoredTrace(
                kept.stream().map(point -> toMicros(point.seconds())).toList(),
                kept.stream().map(TracePoint::value).toList());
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
