package org.flowproof.exact.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.flowproof.exact.SolveOptions;
import org.flowproof.heuristic.Budget;
import org.flowproof.heuristic.Construction;
import org.flowproof.shop.BruteForce;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Objective;
import org.flowproof.shop.RandomInstances;
import org.flowproof.shop.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BeamHeuristicTest {
    private static Schedule beam(Instance instance, long moves) {
        return BeamHeuristic.improve(
                Schedule.asListed(instance), SolveOptions.defaults(), new Budget(moves, () -> false), () -> false);
    }

    @Test
    void onAwkwardInstancesItEndsByItselfAndMostlyAtTheOptimum() {
        int hits = 0;
        for (int seed = 0; seed < 200; seed++) {
            Instance instance = RandomInstances.awkward(seed, 7)
                    .withObjective(Objective.all().get(seed % 4));
            hits += beam(instance, Long.MAX_VALUE).cost() == BruteForce.optimum(instance) ? 1 : 0;
        }
        assertThat(hits).isGreaterThan(170);
    }

    @ParameterizedTest
    @ValueSource(strings = {"weighted-tardiness", "tardiness", "flow-time", "makespan"})
    void onSixtyJobsItBeatsNeh(String objective) {
        Instance instance = RandomInstances.typical(1, 60, 8, 0.6, 0.3).withObjective(Objective.named(objective));
        assertThat(beam(instance, 40_000).cost())
                .isLessThan(Construction.neh(instance, new Budget(Long.MAX_VALUE, () -> false))
                        .cost());
    }
}
