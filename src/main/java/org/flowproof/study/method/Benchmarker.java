package org.flowproof.study.method;

import ai.timefold.solver.benchmark.impl.SubSingleBenchmarkRunner;
import ai.timefold.solver.benchmark.impl.result.PlannerBenchmarkResult;
import ai.timefold.solver.benchmark.impl.result.ProblemBenchmarkResult;
import ai.timefold.solver.benchmark.impl.result.SingleBenchmarkResult;
import ai.timefold.solver.benchmark.impl.result.SolverBenchmarkResult;
import ai.timefold.solver.benchmark.impl.result.SubSingleBenchmarkResult;
import ai.timefold.solver.benchmark.impl.statistic.StatisticRegistry;
import ai.timefold.solver.benchmark.impl.statistic.bestscore.BestScoreSubSingleStatistic;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.monitoring.MonitoringConfig;
import ai.timefold.solver.core.config.solver.monitoring.SolverMetric;
import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.flowproof.timefold.FlowShop;
import org.jspecify.annotations.Nullable;

/**
 * Hands one run to the runner of Timefold's benchmarker. Its public API knows only whole benchmarks, which can be
 * neither stopped, resumed nor shared out, and which give every repeat the same seed.
 */
final class Benchmarker {
    private Benchmarker() {}

    static FlowShop solve(SolverConfig config, FlowShop problem, Consumer<Solver<FlowShop>> watch) {
        PlannerBenchmarkResult benchmark = new PlannerBenchmarkResult();
        SolverBenchmarkResult solver = new SolverBenchmarkResult(benchmark);
        solver.setSolverConfig(withEmptyFirstPhase(config));
        solver.setSubSingleCount(1);
        Handover<FlowShop> handover = new Handover<>(problem.instance().name(), problem);
        ProblemBenchmarkResult<FlowShop> instance = new ProblemBenchmarkResult<>(benchmark);
        instance.setProblemProvider(handover);
        instance.setWriteOutputSolutionEnabled(true);
        instance.setProblemStatisticList(List.of());
        SingleBenchmarkResult single = new SingleBenchmarkResult(solver, instance);
        SubSingleBenchmarkResult run = new SubSingleBenchmarkResult(single, 0);
        single.setSubSingleBenchmarkResultList(List.of(run));
        run.setPureSubSingleStatisticList(List.of());
        run.initSubSingleStatisticMap();
        Probe probe = new Probe(run, watch);
        run.getEffectiveSubSingleStatisticMap().put(probe.getStatisticType(), probe);
        try {
            new SubSingleBenchmarkRunner<FlowShop>(run, false).call();
        } finally {
            probe.unregister();
        }
        return handover.readProblem();
    }

    /** The runner shows its solver only when a step ends. This makes the first step end before any work is done. */
    @SuppressWarnings({"rawtypes", "unchecked"})
    private static SolverConfig withEmptyFirstPhase(SolverConfig config) {
        List<PhaseConfig> given = Objects.requireNonNullElse(config.getPhaseConfigList(), List.of());
        List<PhaseConfig> phases = new ArrayList<>(given);
        if (given.isEmpty()) {
            phases.addAll(List.of(new ConstructionHeuristicPhaseConfig(), new LocalSearchPhaseConfig()));
        }
        phases.add(0, new CustomPhaseConfig().withCustomPhaseCommands(new EmptyStep()));
        // Metrics stay in a global registry for good, which a study of many runs cannot afford.
        return config.copyConfig()
                .withPhaseList(phases)
                .withMonitoringConfig(new MonitoringConfig().withSolverMetricList(List.of()));
    }

    private static final class EmptyStep implements PhaseCommand<FlowShop> {
        @Override
        public void changeWorkingSolution(ScoreDirector<FlowShop> director, BooleanSupplier terminated) {}
    }

    /** Stands in for the best-score statistic: the trace goes to the store rather than to a file of its own. */
    private static final class Probe extends BestScoreSubSingleStatistic<FlowShop> {
        private final Consumer<Solver<FlowShop>> watch;
        private @Nullable StatisticRegistry<FlowShop> registry;
        private boolean shown;

        Probe(SubSingleBenchmarkResult run, Consumer<Solver<FlowShop>> watch) {
            super(run);
            this.watch = watch;
        }

        @Override
        public void open(StatisticRegistry<FlowShop> opened, Tags runTag) {
            registry = opened;
            opened.addListener(SolverMetric.STEP_SCORE, (millis, step) -> {
                if (!shown) {
                    shown = true;
                    watch.accept(step.getPhaseScope().getSolverScope().getSolver());
                }
            });
        }

        @Override
        public void hibernatePointList() {}

        /** The runner leaves the registry behind when the solver throws. */
        void unregister() {
            if (registry != null) {
                Metrics.removeRegistry(registry);
            }
        }
    }
}
