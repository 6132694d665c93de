package org.flowproof.timefold.run;

import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.ListChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.ListSwapMoveSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import org.flowproof.heuristic.CostScale;
import org.flowproof.shop.Instance;

/** Timefold's own local searches, with settings scaled to an instance. {@code docs/heuristics.md} gives the rules. */
final class LocalSearches {
    private LocalSearches() {}

    static double p(String name, double value) {
        return Double.parseDouble(System.getProperty(name, "" + value));
    }

    static LocalSearchPhaseConfig annealing(Instance instance, RunOptions options) {
        long temperature = Math.max(1, Math.round(p("sat", 1) * CostScale.of(instance)));
        return phase(new LocalSearchAcceptorConfig().withSimulatedAnnealingStartingTemperature("" + temperature), 1);
    }

    static LocalSearchPhaseConfig tabu(Instance instance, RunOptions options) {
        int n = instance.jobCount();
        LocalSearchAcceptorConfig acceptor = new LocalSearchAcceptorConfig()
                .withValueTabuSize(Math.max(1, (int) (p("tt", 0.1) * n)))
                .withFadingValueTabuSize(Math.max(1, (int) (p("tf", 0.1) * n)));
        return phase(acceptor, Math.max(1, (int) (p("ta", 4) * n)));
    }

    static LocalSearchPhaseConfig lateAcceptance(Instance instance, RunOptions options) {
        return phase(new LocalSearchAcceptorConfig().withLateAcceptanceSize((int) p("la", 400)), 1);
    }

    private static LocalSearchPhaseConfig phase(LocalSearchAcceptorConfig acceptor, int acceptedCountLimit) {
        return new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(new UnionMoveSelectorConfig()
                        .withMoveSelectors(new ListChangeMoveSelectorConfig(), new ListSwapMoveSelectorConfig()))
                .withAcceptorConfig(acceptor)
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(acceptedCountLimit));
    }
}
