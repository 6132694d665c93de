package org.flowproof.reproduce;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import org.flowproof.exact.ExactSolver;
import org.flowproof.exact.Outcome;
import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.StopReason;
import org.flowproof.instances.Generator;
import org.flowproof.shop.Instance;

/**
 * One instance and the methods that solve it.
 *
 * @param number its place in its cell, from 1
 * @param seed what the generator makes it from
 */
record Sample(SizeClass cell, int number, long seed, List<String> methods) {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    /** One method's proof. The time is the thread's CPU time, on which other work on the machine has little effect. */
    record SampleRun(SizeClass cell, long seed, String method, long optimum, long nodes, double seconds) {}

    static double cpuSeconds() {
        return THREADS.getCurrentThreadCpuTime() / 1e9;
    }

    Instance instance() {
        return new Generator(cell.size().jobs(), cell.size().machines(), cell.tf(), cell.rdd()).generate(seed);
    }

    /** Runs every method on the calling thread, and fails if two prove different values. Empty if it is stopped. */
    List<SampleRun> run(SolveOptions options) {
        Instance instance = instance();
        List<SampleRun> runs = new ArrayList<>();
        for (String method : methods) {
            ExactSolver solver = PaperMethods.solver(method);
            double started = cpuSeconds();
            Outcome outcome = solver.solve(instance, options);
            // A coarse clock can read 0, which no ratio survives.
            double seconds = Math.max(1e-6, cpuSeconds() - started);
            if (outcome.stopReason() == StopReason.INTERRUPTED) {
                return List.of();
            }
            if (!outcome.isOptimal()) {
                throw new IllegalStateException(method + " did not prove " + instance + ": "
                        + outcome.stopReason().label());
            }
            runs.add(new SampleRun(cell, seed, method, outcome.lowerBound(), outcome.nodes(), seconds));
            if (outcome.lowerBound() != runs.get(0).optimum()) {
                throw new IllegalStateException("two methods prove different optima of " + instance + ": " + runs);
            }
        }
        return runs;
    }
}
