package org.flowproof.speed;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.flowproof.exact.ExactSolver;
import org.flowproof.exact.Outcome;
import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.engine.TunedEngine;
import org.flowproof.exact.paper.PaperSolver;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.Instance;

/** A method on a number of threads. */
record TimedMethod(String method, int threads, ExactSolver solver) {
    static final String EXACT = "exact";
    static final String PAPER = "paper";
    static final String SCALAR = "scalar";
    static final String CP_SAT = "cp-sat";
    static final String MILP = "milp";

    /** Each method on each number of threads, fewest first. Those that use one thread run once. */
    static List<TimedMethod> all(List<String> methods, List<Integer> threadCounts) {
        if (threadCounts.stream().anyMatch(threads -> threads < 1)) {
            throw new BadInputException("every number of threads must be at least 1, unlike " + threadCounts);
        }
        List<TimedMethod> contenders = new ArrayList<>();
        for (String method : methods.stream().distinct().toList()) {
            Optional<PaperSolver> papers = PaperSolver.named(method);
            ExactSolver solver = papers.isPresent() ? papers.get() : parallelSolver(method);
            for (int threads : papers.isPresent() || method.equals(SCALAR) || method.equals(MILP)
                    ? List.of(1)
                    : new TreeSet<>(threadCounts)) {
                contenders.add(new TimedMethod(method, threads, solver));
            }
        }
        return contenders;
    }

    private static ExactSolver parallelSolver(String method) {
        return switch (method) {
            case EXACT -> new TunedEngine();
            case SCALAR -> new ScalarSearch();
            case CP_SAT -> new CpSatSolver();
            case MILP -> new PositionalMilp();
            default ->
                throw new BadInputException("there is no method '" + method
                        + "'; choose from exact, scalar, cp-sat, milp, " + String.join(", ", PaperSolver.names()));
        };
    }

    /** The time covers all solving work: building a model or tables, and finding a first schedule. */
    Timing time(Instance instance, Duration limit) {
        SolveOptions options = SolveOptions.defaults().withTimeLimit(limit).withThreads(threads);
        options = solver instanceof ScalarSearch ? ScalarSearch.givenTheOptimum(instance, options) : options;
        long started = System.nanoTime();
        Outcome outcome = solver.solve(instance, options);
        return new Timing(this, outcome, (System.nanoTime() - started) / 1e9, limit);
    }

    @Override
    public String toString() {
        return method + "/" + threads;
    }
}
