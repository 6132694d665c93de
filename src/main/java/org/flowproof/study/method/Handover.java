package org.flowproof.study.method;

import ai.timefold.solver.benchmark.impl.loader.ProblemProvider;
import ai.timefold.solver.benchmark.impl.result.SubSingleBenchmarkResult;

/** Gives Timefold's benchmarker a problem from memory, and takes the solution back in its place. */
final class Handover<S> implements ProblemProvider<S> {
    private final String name;
    private S current;

    Handover(String name, S problem) {
        this.name = name;
        current = problem;
    }

    @Override
    public String getProblemName() {
        return name;
    }

    @Override
    public S readProblem() {
        return current;
    }

    @Override
    public void writeSolution(S solution, SubSingleBenchmarkResult run) {
        current = solution;
    }
}
