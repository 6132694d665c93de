package org.flowproof.timefold.verdict;

import java.math.BigDecimal;
import java.time.Duration;
import org.assertj.core.api.AbstractAssert;
import org.flowproof.exact.Outcome;
import org.flowproof.exact.Progress;
import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.engine.TunedEngine;
import org.flowproof.shop.Schedule;

/**
 * AssertJ assertions that run the exact engine on a schedule's instance. They pass only on a proof: a search that runs
 * out of time fails them, and says that it could not decide. The project that uses them brings AssertJ.
 */
public final class ScheduleAssert extends AbstractAssert<ScheduleAssert, Schedule> {
    private SolveOptions options = SolveOptions.defaults().withTimeLimit(Duration.ofSeconds(60));

    private ScheduleAssert(Schedule actual) {
        super(actual, ScheduleAssert.class);
    }

    /** Starts an assertion about this schedule. */
    public static ScheduleAssert assertThatSchedule(Schedule actual) {
        return new ScheduleAssert(actual);
    }

    /** For each assertion that follows. The default is 60 seconds. */
    public ScheduleAssert withTimeLimit(Duration limit) {
        options = options.withTimeLimit(limit);
        return this;
    }

    /** Searches for the optimum, and passes only if the schedule is proved to reach it. */
    public ScheduleAssert isOptimal() {
        return isWithin(BigDecimal.ZERO, "optimal");
    }

    /** Only cost 0 is within any percentage of an optimum of 0. */
    public ScheduleAssert isWithinPercentOfOptimum(double percent) {
        if (!Double.isFinite(percent) || percent < 0) {
            throw new IllegalArgumentException("the percentage must be 0 or more, not " + percent);
        }
        BigDecimal allowed = BigDecimal.valueOf(percent).stripTrailingZeros();
        return isWithin(allowed, "within " + allowed.toPlainString() + "% of the optimum");
    }

    private ScheduleAssert isWithin(BigDecimal percent, String expectation) {
        isNotNull();
        BoundWatch watch = new BoundWatch(actual, percent);
        Outcome outcome = new TunedEngine()
                .solve(
                        actual.instance(),
                        options.withIncumbent(actual).withProgress(watch).withStopRequest(() -> watch.suffices));
        String judged = actual + " in " + actual.instance().objective().title();
        Verdict verdict = new Verdict(actual, outcome.schedule(), outcome.lowerBound());
        if (verdict.isProvedBeyond(percent)) {
            failWithMessage(
                    "%nExpecting the schedule%n  %s%nto be %s, but it is %s.%nA better one is%n  %s",
                    judged, expectation, verdict, verdict.best());
        } else if (!verdict.isProvedWithin(percent)) {
            failWithMessage(
                    "%nExpecting the schedule%n  %s%nto be %s, but the search stopped (%s) before it could decide that."
                            + "%nSo far it is %s.",
                    judged, expectation, outcome.stopReason().label(), verdict);
        }
        return this;
    }

    /** Ends the search once the bound proves the assertion, which is often long before the optimum is proved. */
    private static final class BoundWatch implements Progress {
        private final Schedule judged;
        private final BigDecimal percent;
        private volatile boolean suffices;

        BoundWatch(Schedule judged, BigDecimal percent) {
            this.judged = judged;
            this.percent = percent;
        }

        @Override
        public void boundRaised(long lowerBound) {
            suffices = new Verdict(judged, judged, lowerBound).isProvedWithin(percent);
        }
    }
}
