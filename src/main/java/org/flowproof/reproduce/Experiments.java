package org.flowproof.reproduce;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.flowproof.exact.ExactSolver;
import org.flowproof.exact.SolveOptions;
import org.flowproof.shop.Objective;
import org.flowproof.study.model.StudyListener;
import org.flowproof.study.work.WorkerPool;
import org.flowproof.timefold.run.WarmUp;

/** Solves samples side by side, one thread each. */
final class Experiments {
    private static final Size WARM_UP_SIZE = Size.MAIN_SCALED_DOWN;
    private static final double WARM_UP_SECONDS_A_METHOD = 0.3;

    private Experiments() {}

    /**
     * Advances all cells together. That spreads slow cells and any drift in speed over the run, and a stop leaves a
     * sample of every cell. The result is the same on any number of threads.
     */
    static List<Sample.SampleRun> run(List<Sample> samples, int threads, StudyListener listener, BooleanSupplier stop) {
        WorkerPool pool = new WorkerPool(stop);
        SolveOptions options = SolveOptions.defaults()
                .withThreads(1)
                .withMemoryBytes(Runtime.getRuntime().maxMemory() / 2 / Math.min(threads, samples.size()))
                .withStopRequest(pool::mustStop);
        listener.progress(0, samples.size());
        warmUp(samples, pool);
        Map<SizeClass, Long> sizes =
                samples.stream().collect(Collectors.groupingBy(Sample::cell, Collectors.counting()));
        List<Sample> inTurn = samples.stream()
                .sorted(Comparator.comparingDouble(one -> (one.number() - 1.0) / sizes.getOrDefault(one.cell(), 1L)))
                .toList();
        Map<Sample, List<Sample.SampleRun>> solved = new HashMap<>();
        pool.each(inTurn, threads, sample -> {
            List<Sample.SampleRun> runs = sample.run(options);
            synchronized (solved) {
                if (!runs.isEmpty()) {
                    solved.put(sample, runs);
                    listener.progress(solved.size(), samples.size());
                }
            }
        });
        return inTurn.stream()
                .takeWhile(solved::containsKey)
                .flatMap(sample -> solved.getOrDefault(sample, List.of()).stream())
                .toList();
    }

    private static void warmUp(List<Sample> samples, WorkerPool pool) {
        List<ExactSolver> solvers = samples.stream()
                .flatMap(sample -> sample.methods().stream())
                .distinct()
                .map(PaperMethods::solver)
                .toList();
        double end = Sample.cpuSeconds() + WARM_UP_SECONDS_A_METHOD * solvers.size();
        WarmUp.exact(
                solvers,
                Objective.WEIGHTED_TARDINESS,
                WARM_UP_SIZE.jobs(),
                WARM_UP_SIZE.machines(),
                () -> pool.mustStop() || Sample.cpuSeconds() >= end);
    }
}
