package org.flowproof.reproduce;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.flowproof.exact.SolveOptions;
import org.flowproof.instances.DueDateClass;
import org.flowproof.reproduce.Trial.Run;

/** Runs trials side by side, one thread each. */
final class Experiments {
    private static final Size WARM_UP_SIZE = Size.MAIN_SCALED_DOWN;
    private static final double WARM_UP_SECONDS_A_METHOD = 0.3;

    private Experiments() {}

    /**
     * Advances all cells together. That spreads slow cells and any drift in speed over the run, and a stop leaves a
     * sample of every cell. The result is the same on any number of threads.
     */
    static List<Run> run(List<Trial> trials, int threads, Reproduction.Listener listener) {
        int workers = Math.min(threads, trials.size());
        ExecutorService pool = Executors.newFixedThreadPool(workers);
        SolveOptions options = SolveOptions.defaults()
                .withThreads(1)
                .withMemoryBytes(Runtime.getRuntime().maxMemory() / 2 / workers)
                .withStopRequest(() -> pool.isShutdown() || listener.stopRequested());
        try {
            listener.progress(0, trials.size());
            warmUp(
                    trials.stream()
                            .flatMap(trial -> trial.methods().stream())
                            .distinct()
                            .toList(),
                    options);
            Map<Cell, Long> sampleSizes =
                    trials.stream().collect(Collectors.groupingBy(Trial::cell, Collectors.counting()));
            List<Future<List<Run>>> pending = trials.stream()
                    .sorted(Comparator.comparingDouble(
                            trial -> (trial.number() - 1.0) / sampleSizes.getOrDefault(trial.cell(), 1L)))
                    .map(trial -> pool.submit(() -> trial.run(options)))
                    .toList();
            List<Run> runs = new ArrayList<>();
            int done = 0;
            for (Future<List<Run>> trial : pending) {
                if (trial.get().isEmpty()) {
                    break;
                }
                runs.addAll(trial.get());
                listener.progress(++done, trials.size());
            }
            return runs;
        } catch (ExecutionException fault) {
            throw new IllegalStateException(String.valueOf(fault.getCause()), fault);
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            return List.of();
        } finally {
            pool.shutdownNow();
        }
    }

    /** Lets the JVM compile every method, on instances that no experiment uses: theirs have no negative seed. */
    private static void warmUp(List<String> methods, SolveOptions options) {
        double end = Trial.cpuSeconds() + WARM_UP_SECONDS_A_METHOD * methods.size();
        for (int round = 1; Trial.cpuSeconds() < end && !options.stopRequested(); round++) {
            Cell cell = new Cell(WARM_UP_SIZE, DueDateClass.PAPER.get(round % DueDateClass.PAPER.size()));
            new Trial(cell, round, -round, methods).run(options);
        }
    }
}
