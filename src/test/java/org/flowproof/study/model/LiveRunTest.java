package org.flowproof.study.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LiveRunTest {
    @Test
    void aLongTraceIsThinnedButKeepsItsEndsAndItsEarlyDetail() {
        List<TracePoint> trace = IntStream.range(1, 100_000)
                .mapToObj(step -> new TracePoint(step / 1e3, 200_000 - step))
                .toList();

        List<TracePoint> thinned = TracePoint.thin(trace);

        assertThat(thinned)
                .hasSizeBetween(100, 300)
                .startsWith(trace.get(0), trace.get(1), trace.get(2))
                .endsWith(trace.get(trace.size() - 1));
    }

    @Test
    void aBoundThatRisesVeryOftenTakesLittleMemory() {
        LiveRun run = new LiveRun();

        IntStream.rangeClosed(1, 50_000).forEach(run::boundRaised);

        assertThat(run.snapshot().bounds()).hasSizeLessThan(1_500).last().returns(50_000L, TracePoint::value);
    }
}
