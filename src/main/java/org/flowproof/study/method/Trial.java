package org.flowproof.study.method;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.flowproof.exact.StopReason;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Schedule;
import org.flowproof.study.Budget;
import org.flowproof.study.Run;
import org.flowproof.study.TracePoint;

/** The terms of one run, and the ways to record its end. */
public record Trial(
        String method,
        Instance instance,
        long seed,
        Budget budget,
        Duration grace,
        BooleanSupplier stop,
        Consumer<Schedule> improved) {
    private static final int LONGEST_DETAIL = 500;

    /** The time limit. A move budget cannot reveal a hang, so it stands for a minute and a millisecond a move. */
    Duration allowance() {
        return budget.time()
                .orElseGet(() -> Duration.ofMinutes(1).plusMillis(budget.moves().orElse(0L)));
    }

    boolean isOverdue(double seconds) {
        return seconds * 1e3 > (double) allowance().plus(grace).toMillis();
    }

    Run ended(Schedule schedule, String reason, String remark, double seconds, long moves, List<TracePoint> trace) {
        return new Run(instance.name(), method, seed, Optional.of(schedule), reason, remark, seconds, moves, trace);
    }

    Run crashed(String cause, double seconds) {
        return failed("crashed", cause, seconds);
    }

    Run invalid(String cause, double seconds) {
        return failed("invalid", cause, seconds);
    }

    Run timedOut(double seconds) {
        String cause = "it was still running " + Budget.text(grace) + " after its limit of " + Budget.text(allowance());
        return failed("timed-out", cause, seconds);
    }

    /** Stopped before it had given any schedule. */
    Run abandoned(double seconds) {
        return failed(StopReason.INTERRUPTED.label(), "", seconds);
    }

    private Run failed(String reason, String cause, double seconds) {
        String line = cause.replaceAll("[\\s\\p{Cc}]+", " ").strip();
        if (line.codePointCount(0, line.length()) > LONGEST_DETAIL) {
            line = line.substring(0, line.offsetByCodePoints(0, LONGEST_DETAIL)) + "...";
        }
        return new Run(instance.name(), method, seed, Optional.empty(), reason, line, seconds, 0, List.of());
    }

    /** What an exact search may take when one runs on every core. */
    public static long memoryOfOneCore() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.maxMemory() / 2 / runtime.availableProcessors();
    }

    static double secondsSince(long nanos) {
        return (double) (System.nanoTime() - nanos) / 1e9;
    }
}
