package org.flowproof.cli;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.flowproof.exact.ExactSolver;
import org.flowproof.exact.SolveOptions;
import org.flowproof.instances.DueDateClass;
import org.flowproof.instances.Generator;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Job;
import org.flowproof.timefold.ExactMethods;
import org.flowproof.timefold.run.Method;
import org.flowproof.timefold.run.RunOptions;
import org.flowproof.timefold.run.Runner;

/**
 * Loads and compiles an exact method's code on a second core while Timefold starts, which takes about a second.
 *
 * <p>A small proof on a cold JVM would otherwise time little but class loading. The instances here are made up, and
 * nothing found on them is kept.
 */
final class ExactWarmUp {
    private static final long MEMORY_BYTES = 16 << 20;

    private ExactWarmUp() {}

    /** Returns once Timefold has started and the warm-up has stopped. */
    static void whileTimefoldStarts(Method method) {
        AtomicBoolean started = new AtomicBoolean(Runtime.getRuntime().availableProcessors() == 1);
        SolveOptions options = SolveOptions.defaults().withThreads(1).withMemoryBytes(MEMORY_BYTES);
        ExactSolver solver = ExactMethods.named(method.name());
        CompletableFuture<Void> warming = CompletableFuture.runAsync(() -> {
            for (int turn = 0; !started.get(); turn++) {
                DueDateClass kind = DueDateClass.PAPER.get((5 + 8 * turn) % DueDateClass.PAPER.size());
                Instance instance = new Generator(9 + Math.min(turn, 4), 6, kind.tf(), kind.rdd(), 0.2).generate(turn);
                solver.solve(instance, options.withStopRequest(started::get));
            }
        });
        try {
            Instance oneJob = new Instance("start", List.of(new Job("1", new long[] {1}, 0, 1, 0)));
            Runner.run(method, oneJob, RunOptions.of(options));
        } finally {
            started.set(true);
        }
        warming.join();
    }
}
