package org.flowproof.study.method;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.io.StringReader;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.apache.commons.io.IOUtils;
import org.flowproof.exact.Progress;
import org.flowproof.exact.SolveOptions;
import org.flowproof.shop.BadInputException;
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
    private final URLClassLoader classes;
    private final @Nullable SolverConfig own;

    public SolverContender(Method method) {
        this.method = method;
        classes = loaderOf(method.paths());
        own = method.kind() == Method.Kind.SOLVER_XML ? parse() : null;
    }

    private static URLClassLoader loaderOf(List<String> paths) {
        List<URL> urls = new ArrayList<>();
        for (String path : paths) {
            try {
                urls.add(Path.of(path).toUri().toURL());
            } catch (MalformedURLException fault) {
                throw new BadInputException(path + " cannot be on a class path", fault);
            }
        }
        return new URLClassLoader(
                urls.toArray(URL[]::new), Thread.currentThread().getContextClassLoader());
    }

    /** Timefold's XML reader finds classes through the thread, whatever loader it is given. */
    private SolverConfig parse() {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(classes);
        try {
            return SolverConfig.createFromXmlReader(new StringReader(method.definition()), classes);
        } catch (RuntimeException | LinkageError fault) {
            throw unusable(fault);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private BadInputException unusable(Throwable fault) {
        String cause = describe(fault);
        return new BadInputException("the solver config of " + method.name() + " cannot be used: " + cause
                + (cause.contains("ClassNotFound") ? "; give the jar that holds it with --classpath" : ""));
    }

    @Override
    public void check(List<Instance> instances, Consumer<String> notices) {
        if (own != null) {
            try {
                SolverFactory.create(SolverConfigs.prepare(
                                own, RunOptions.of(SolveOptions.defaults()).withMoveLimit(1)))
                        .buildSolver();
            } catch (RuntimeException | LinkageError fault) {
                throw unusable(fault);
            }
            if (own.getTerminationConfig() != null) {
                notices.accept("the study's budget replaces the solver-level <termination> of " + method.name());
            }
        }
    }

    /** The config of this run, as Timefold's report shows it. */
    public SolverConfig config(Trial trial) {
        return own == null
                ? builtIn().solverConfig(trial.instance(), optionsOf(trial))
                : SolverConfigs.prepare(own, optionsOf(trial));
    }

    private org.flowproof.timefold.run.Method builtIn() {
        return org.flowproof.timefold.run.Method.named(method.definition());
    }

    @Override
    public Run run(Trial trial) {
        FutureTask<RunResult> task = new FutureTask<>(() -> own == null
                ? Runner.run(builtIn(), trial.instance(), optionsOf(trial), Benchmarker::solve)
                : Runner.run(own, trial.instance(), optionsOf(trial), Benchmarker::solve));
        Thread thread = new Thread(task, "run-" + method.name());
        thread.setDaemon(true);
        thread.setContextClassLoader(classes);
        long start = System.nanoTime();
        thread.start();
        try {
            return await(task, trial, start);
        } catch (ExecutionException fault) {
            double seconds = Trial.secondsSince(start);
            return trial.stop().getAsBoolean() ? trial.abandoned(seconds) : trial.crashed(describe(fault), seconds);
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

    private static String describe(Throwable fault) {
        Throwable root = fault;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        return root instanceof BadInputException ? String.valueOf(root.getMessage()) : root.toString();
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(classes);
    }
}
