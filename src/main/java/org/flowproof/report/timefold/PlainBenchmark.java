package org.flowproof.report.timefold;

import ai.timefold.solver.benchmark.api.PlannerBenchmark;
import ai.timefold.solver.benchmark.api.PlannerBenchmarkException;
import ai.timefold.solver.benchmark.api.PlannerBenchmarkFactory;
import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import ai.timefold.solver.benchmark.impl.DefaultPlannerBenchmark;
import ai.timefold.solver.benchmark.impl.result.PlannerBenchmarkResult;
import ai.timefold.solver.benchmark.impl.result.ProblemBenchmarkResult;
import ai.timefold.solver.benchmark.impl.result.SingleBenchmarkResult;
import ai.timefold.solver.benchmark.impl.result.SolverBenchmarkResult;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.util.ConfigUtils;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import org.flowproof.report.page.ReportTable;

/** A Timefold benchmark that is ready to run. */
public final class PlainBenchmark {
    private final Path file;
    private final DefaultPlannerBenchmark benchmark;

    /** @param out replaces the config's benchmarkDirectory */
    public PlainBenchmark(Path file, Optional<Path> out) {
        this.file = file;
        PlannerBenchmarkConfig config = BenchmarkFile.read(file);
        File given = Objects.requireNonNullElse(config.getBenchmarkDirectory(), new File("flowproof-benchmarks"));
        config.setBenchmarkDirectory(out.map(Path::toFile).orElse(given));
        try {
            PlannerBenchmark built = PlannerBenchmarkFactory.create(config).buildPlannerBenchmark();
            ThreadFactory threads = config.getThreadFactoryClass() == null
                    ? Executors.defaultThreadFactory()
                    : ConfigUtils.newInstance(config, "threadFactoryClass", config.getThreadFactoryClass());
            benchmark = new SlowPhaseBenchmark((DefaultPlannerBenchmark) built, threads);
            // A fault in the last solver or input should not cost the hours spent on the others.
            for (SolverBenchmarkResult solver : result().getSolverBenchmarkResultList()) {
                SolverFactory.create(solver.getSolverConfig()).buildSolver();
            }
            for (ProblemBenchmarkResult<?> problem : result().getUnifiedProblemBenchmarkResultList()) {
                problem.readProblem();
            }
        } catch (RuntimeException fault) {
            throw BenchmarkFile.refusal(file + " cannot be run", fault);
        }
    }

    private PlannerBenchmarkResult result() {
        return benchmark.getPlannerBenchmarkResult();
    }

    public int runCount() {
        return result().getTotalSubSingleCount();
    }

    /** Runs everything and returns the report's page. If a solver fails, the report is still written. */
    public Path run() {
        try {
            benchmark.benchmark();
        } catch (PlannerBenchmarkException fault) {
            String what =
                    file + ": " + result().getFailureCount() + " of the runs failed (see " + offlineReport() + ")";
            throw BenchmarkFile.refusal(what, Objects.requireNonNullElse(fault.getCause(), fault));
        } catch (IllegalArgumentException | IllegalStateException fault) {
            throw BenchmarkFile.refusal(file + " cannot be run", fault);
        }
        return offlineReport();
    }

    private Path offlineReport() {
        Path folder = result().getBenchmarkReportDirectory().toPath();
        OfflineTimefoldReport.localise(folder);
        return folder.resolve("index.html");
    }

    /** After the run: a row for each problem and a column for each solver. */
    public ReportTable scores() {
        List<SolverBenchmarkResult> solvers = result().getSolverBenchmarkResultList();
        List<String> header = new ArrayList<>(List.of("Problem"));
        solvers.forEach(solver -> header.add(solver.getName()));
        List<List<String>> rows = new ArrayList<>();
        for (ProblemBenchmarkResult<?> problem : result().getUnifiedProblemBenchmarkResultList()) {
            List<String> row = new ArrayList<>(List.of(problem.getName()));
            for (SolverBenchmarkResult solver : solvers) {
                SingleBenchmarkResult runs = solver.findSingleBenchmark(problem);
                row.add(runs == null ? "–" : runs.getAverageScore() + " in " + runs.getTimeMillisSpent() + " ms");
            }
            rows.add(row);
        }
        return new ReportTable("scores", "Mean score (higher is better) and time spent", header, rows, 1);
    }
}
