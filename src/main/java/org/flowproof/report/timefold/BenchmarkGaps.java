package org.flowproof.report.timefold;

import ai.timefold.solver.benchmark.impl.result.PlannerBenchmarkResult;
import ai.timefold.solver.benchmark.impl.result.ProblemBenchmarkResult;
import ai.timefold.solver.benchmark.impl.result.SingleBenchmarkResult;
import ai.timefold.solver.benchmark.impl.result.SolverBenchmarkResult;
import ai.timefold.solver.benchmark.impl.result.SubSingleBenchmarkResult;
import ai.timefold.solver.core.api.score.Score;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.flowproof.report.page.ReportTable;
import org.flowproof.timefold.run.ConfigChecks;

/** Each solver's gap to the best score of the solvers that have an exact phase. */
final class BenchmarkGaps {
    private BenchmarkGaps() {}

    /** Empty if no solver has an exact phase. */
    static Optional<ReportTable> of(PlannerBenchmarkResult result, Map<String, WatchedInput> inputs) {
        List<SolverBenchmarkResult> solvers = result.getSolverBenchmarkResultList();
        List<SolverBenchmarkResult> exact = solvers.stream()
                .filter(solver ->
                        !ConfigChecks.exactPhases(solver.getSolverConfig()).isEmpty())
                .toList();
        if (exact.isEmpty()) {
            return Optional.empty();
        }
        List<String> header = new ArrayList<>(List.of("Problem", "Status", "Exact score"));
        solvers.forEach(solver -> header.add(solver.getName()));
        List<List<String>> rows = new ArrayList<>();
        for (ProblemBenchmarkResult<?> problem : result.getUnifiedProblemBenchmarkResultList()) {
            Optional<Score<?>> reference = best(exact.stream().flatMap(solver -> runs(solver, problem).stream()));
            boolean proved = reference
                    .filter(Objects.requireNonNull(inputs.get(problem.getName()))::isProved)
                    .isPresent();
            // Only a solver with another score can beat an optimum, and then the scores cannot be compared.
            boolean unbeaten = best(solvers.stream().flatMap(solver -> runs(solver, problem).stream()))
                    .equals(reference);
            String status = !proved ? "not proved" : unbeaten ? "proved optimal" : "the scores disagree";
            List<String> row = new ArrayList<>(List.of(
                    problem.getName(), status, reference.map(Object::toString).orElse("–")));
            solvers.forEach(solver -> row.add(reference
                    .map(score -> meanGap(runs(solver, problem), score))
                    .orElse("–")));
            rows.add(row);
        }
        return Optional.of(new ReportTable("gaps", "Mean gap to the best score of an exact solver", header, rows, 2));
    }

    private static List<SubSingleBenchmarkResult> runs(
            SolverBenchmarkResult solver, ProblemBenchmarkResult<?> problem) {
        SingleBenchmarkResult single = solver.findSingleBenchmark(problem);
        return single == null ? List.of() : single.getSubSingleBenchmarkResultList();
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    private static Optional<Score<?>> best(Stream<SubSingleBenchmarkResult> runs) {
        return runs.filter(run -> run.hasAllSuccess() && run.isInitialized())
                .<Score<?>>map(SubSingleBenchmarkResult::getScore)
                .max((one, other) -> ((Score) one).compareTo(other));
    }

    /** On the hardest level on which any of the scores is not 0. */
    private static String meanGap(List<SubSingleBenchmarkResult> runs, Score<?> reference) {
        if (runs.isEmpty()) {
            return "–";
        }
        if (!runs.stream().allMatch(run -> run.hasAllSuccess() && run.isInitialized())) {
            return runs.stream().allMatch(SubSingleBenchmarkResult::hasAllSuccess) ? "incomplete" : "failed";
        }
        for (int level = 0; level < reference.toLevelNumbers().length; level++) {
            BigDecimal wanted = levelOf(reference, level).multiply(BigDecimal.valueOf(runs.size()));
            BigDecimal lacking = wanted;
            for (SubSingleBenchmarkResult run : runs) {
                lacking = lacking.subtract(levelOf(run.getScore(), level));
            }
            if (wanted.signum() != 0) {
                // Rounded away from 0, so that a miss never reads as a hit.
                return lacking.movePointRight(2).divide(wanted.abs(), 2, RoundingMode.UP) + "%";
            } else if (lacking.signum() != 0) {
                return "misses 0";
            }
        }
        return "0.00%";
    }

    private static BigDecimal levelOf(Score<?> score, int level) {
        return new BigDecimal(score.toLevelNumbers()[level].toString());
    }
}
