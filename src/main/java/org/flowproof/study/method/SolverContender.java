package org.flowproof.study.method;

import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.apache.commons.io.IOUtils;
import org.flowproof.exact.Progress;
import org.flowproof.exact.SolveOptions;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Schedule;
import org.flowproof.study.Method;
import org.flowproof.study.Run;
import org.flowproof.study.TracePoint;
import org.flowproof.timefold.run.RunOptions;
import org.flowproof.timefold.run.RunResult;
import org.flowproof.timefold.run.Runner;
import org.flowproof.timefold.run.SolverConfigs;
import org.jspecify.annotations.Nullable;

/** A built-in method or a user's solver config, run by Timefold's benchmarker on a thread that can be left behind. */
public final class SolverContender implements Contender {
    private static final int POLL_MILLIS = 20;
    private static final double SECONDS_TO_OBEY_A_STOP = 2;

    private final Method method;
    private final @Nullable SolverXml own;

    public SolverContender(Method method) {
        this.method = method;
        own = method.kind() == Method.Kind.SOLVER_XML ? new SolverXml(method) : null;
    }

    @Override
    public void check(List<Instance> instances, Consumer<String> notices) {
        if (own != null) {
            own.requireBuildable();
            if (own.config().getTerminationConfig() != null) {
                notices.accept("the study's budget replaces the solver-level <termination> of " + method.name());
            }
        }
    }

    /** The config of this run, as Timefold's report shows it. */
    public SolverConfig config(Trial trial) {
        return own == null
                ? builtIn().solverConfig(trial.instance(), optionsOf(trial))
                : SolverConfigs.prepare(own.config(), optionsOf(trial));
    }

    private org.flowproof.timefold.run.Method builtIn() {
        return org.flowproof.timefold.run.Method.named(method.definition());
    }

    @Override
    public Run run(Trial trial) {
        FutureTask<RunResult> task = new FutureTask<>(() -> own == null
                ? Runner.run(builtIn(), trial.instance(), optionsOf(trial), Benchmarker::solve)
                : Runner.run(own.config(), trial.instance(), optionsOf(trial), Benchmarker::solve));
        Thread thread = new Thread(task, "run-" + method.name());
        thread.setDaemon(true);
        if (own != null) {
            thread.setContextClassLoader(own.classes());
        }
        long start = System.nanoTime();
        thread.start();
        try {
            return await(task, trial, start);
        } catch (ExecutionException fault) {
            double seconds = Trial.secondsSince(start);
            return trial.stop().getAsBoolean()
                    ? trial.abandoned(seconds)
                    : trial.crashed(SolverXml.describe(fault), seconds);
        } catch (InterruptedException request) {
            Thread.currentThread().interrupt();
            return trial.abandoned(Trial.secondsSince(start));
        } finally {
            task.cancel(true);
        }
    }

    private Run await(FutureTask<RunResult> task, Trial trial, long start)
            throws ExecutionException, InterruptedException {
        double stopAskedAt = Double.MAX_VALUE;
        while (true) {
            try {
                return recordOf(trial, task.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
            } catch (TimeoutException stillRunning) {
                double seconds = Trial.secondsSince(start);
                if (trial.stop().getAsBoolean()) {
                    stopAskedAt = Math.min(stopAskedAt, seconds);
                }
                if (seconds - stopAskedAt > SECONDS_TO_OBEY_A_STOP) {
                    return trial.abandoned(seconds);
                }
                if (own != null && trial.isOverdue(seconds)) {
                    return trial.timedOut(seconds);
                }
            }
        }
    }

    private static RunOptions optionsOf(Trial trial) {
        SolveOptions solve = SolveOptions.defaults()
                .withThreads(1)
                .withMemoryBytes(Trial.memoryOfOneCore())
                .withSeed(trial.seed())
                .withStopRequest(trial.stop())
                .withProgress(new Progress() {
                    @Override
                    public void scheduleImproved(Schedule schedule) {
                        trial.improved().accept(schedule);
                    }
                });
        RunOptions options =
                RunOptions.of(trial.budget().time().map(solve::withTimeLimit).orElse(solve));
        return trial.budget().moves().map(options::withMoveLimit).orElse(options);
    }

    private static Run recordOf(Trial trial, RunResult result) {
        List<TracePoint> trace = result.trace().stream()
                .map(step -> new TracePoint((double) step.elapsed().toNanos() / 1e9, step.cost()))
                .toList();
        return trial.ended(result.schedule(), result.end().label(), "", result.seconds(), result.moves(), trace);
    }

    @Override
    public void close() {
        if (own != null) {
            IOUtils.closeQuietly(own.classes());
        }
    }
}
