package org.flowproof.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.Solver;
import java.util.Collections;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Objective;
import org.flowproof.shop.RandomInstances;
import org.flowproof.shop.Schedule;
import org.junit.jupiter.api.Test;

class FlowShopScoreCalculatorTest {
    @Test
    void equalsThePlainCalculatorAfterEveryKindOfMove() {
        Solver<FlowShop> solver = Solvers.asserting("""
                <constructionHeuristic/>
                <localSearch>
                  <termination><moveCountLimit>200</moveCountLimit></termination>
                  <unionMoveSelector>
                    <listChangeMoveSelector/>
                    <listSwapMoveSelector/>
                    <subListChangeMoveSelector/>
                    <subListSwapMoveSelector/>
                    <listRuinRecreateMoveSelector>
                      <fixedProbabilityWeight>0.1</fixedProbabilityWeight>
                      <minimumRuinedCount>1</minimumRuinedCount>
                      <maximumRuinedCount>2</maximumRuinedCount>
                    </listRuinRecreateMoveSelector>
                  </unionMoveSelector>
                </localSearch>
                """ + Solvers.phase(IteratedGreedyPhase.class, "moveLimit", "200"));
        for (int seed = 0; seed < 40; seed++) {
            Instance instance = RandomInstances.awkward(seed, 9)
                    .withObjective(
                            seed % 2 == 0 ? Objective.MAKESPAN : Objective.all().get(seed % 3));

            FlowShop solved = solver.solve(FlowShop.of(instance));

            assertThat(solved.isComplete()).as(instance.name()).isTrue();
            assertThat(solved.getScore().score())
                    .as(instance.name())
                    .isEqualTo(-solved.schedule().cost());
        }
    }

    @Test
    void recomputesOnlyFromTheFirstChangedPosition() {
        Instance instance = Instance.of("three", new long[][] {{1}, {10}, {100}}, new long[3], new long[] {1, 1, 1});
        FlowShop shop = FlowShop.of(Schedule.asListed(instance));
        FlowShopScoreCalculator calculator = new FlowShopScoreCalculator();
        calculator.resetWorkingSolution(shop);
        assertThat(calculator.calculateScore().score()).isEqualTo(-(1 + 11 + 111));

        Collections.swap(shop.getSequence().getJobs(), 1, 2);
        // Unannounced, so it counts only if the calculator looks at position 0 again.
        shop.getSequence().getJobs().set(0, shop.getJobs().get(2));
        calculator.afterListVariableChanged(shop.getSequence(), JobSequence.VARIABLE, 1, 3);

        assertThat(calculator.calculateScore().score()).isEqualTo(-(1 + 101 + 111));
    }
}
