package org.flowproof.report.timefold;

import ai.timefold.solver.benchmark.impl.DefaultPlannerBenchmark;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;

/**
 * Timefold's benchmark, for solvers that hardly calculate a score. An exact phase may search for minutes and ask for
 * one; its speed then rounds down to 0 a second, and Timefold's report fails on dividing by it. Here it rounds up to 1.
 */
final class SlowPhaseBenchmark extends DefaultPlannerBenchmark {
    SlowPhaseBenchmark(DefaultPlannerBenchmark built, ThreadFactory threads) {
        super(
                built.getPlannerBenchmarkResult(),
                built.getBenchmarkDirectory(),
                pool(built, threads),
                pool(built, threads),
                built.getBenchmarkReport());
    }

    private static ExecutorService pool(DefaultPlannerBenchmark built, ThreadFactory threads) {
        return Executors.newFixedThreadPool(built.getPlannerBenchmarkResult().getParallelBenchmarkCount(), threads);
    }

    @Override
    public void benchmarkingEnded() {
        getPlannerBenchmarkResult().getSolverBenchmarkResultList().stream()
                .flatMap(solver -> solver.getSingleBenchmarkResultList().stream())
                .flatMap(single -> single.getSubSingleBenchmarkResultList().stream())
                .forEach(run -> run.setScoreCalculationCount(
                        Math.max(run.getScoreCalculationCount(), run.getTimeMillisSpent() / 1000 + 1)));
        super.benchmarkingEnded();
    }
}
