package org.flowproof.cli;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import org.flowproof.exact.Progress;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Schedule;
import org.flowproof.timefold.run.Method;
import org.flowproof.timefold.run.RunOptions;
import org.flowproof.timefold.run.RunResult;
import org.flowproof.timefold.run.Runner;

/** Shows the best cost and the bound of a long run, at most once a second and only when one of them has moved. */
final class ProgressLines implements Progress {
    private static final long PERIOD_MILLIS = 1_000;
    private static final long NONE = -1;

    private final Instance instance;
    private final PrintWriter err;
    private volatile long startNanos;
    private volatile long best = NONE;
    private volatile long bound = NONE;
    private String shown = "";

    private ProgressLines(Instance instance, PrintWriter err) {
        this.instance = instance;
        this.err = err;
    }

    static RunResult run(Method method, Instance instance, RunOptions options, PrintWriter err) {
        ProgressLines lines = new ProgressLines(instance, err);
        Timer timer = new Timer("flowproof-progress", true);
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        lines.show();
                    }
                },
                PERIOD_MILLIS,
                PERIOD_MILLIS);
        try {
            return Runner.run(
                    method, instance, new RunOptions(options.solve().withProgress(lines), options.moveLimit()));
        } finally {
            timer.cancel();
        }
    }

    @Override
    public void scheduleImproved(Schedule schedule) {
        startClock();
        best = schedule.cost();
    }

    @Override
    public void boundRaised(long lowerBound) {
        startClock();
        bound = lowerBound;
    }

    /** At the first news, which leaves Timefold's bootstrap out. */
    private void startClock() {
        if (best == NONE && bound == NONE) {
            startNanos = System.nanoTime();
        }
    }

    private void show() {
        String state = (best == NONE ? "" : "  best " + ResultText.cost(instance, best))
                + (bound == NONE ? "" : "  lower bound " + ResultText.cost(instance, bound));
        long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - startNanos);
        if (seconds > 0 && !state.equals(shown)) {
            shown = state;
            err.println(instance.name() + "  " + seconds + "s" + state);
            err.flush();
        }
    }
}
