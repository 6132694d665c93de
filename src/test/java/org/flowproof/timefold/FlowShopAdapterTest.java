package org.flowproof.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.buildin.simplebigdecimal.SimpleBigDecimalScore;
import java.math.BigDecimal;
import java.util.List;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Schedule;
import org.junit.jupiter.api.Test;

/** The adapter on foreign planning classes is tested by the project in examples/. */
class FlowShopAdapterTest {
    private static final long[][] TIMES = {{2, 1}, {3, 3}, {4, 2}, {1, 5}};
    private static final long[] DUE = {4, 6, 9, 7};
    private static final Instance SHOP = Instance.of("shop", TIMES, DUE, new long[] {50, 1, 2, 3});

    @Test
    void anAdapterThatAgreesWithTheScoreGetsAProof() {
        FlowShop solved = solve(Faithful.class, FlowShop.of(SHOP));

        assertThat(solved.log().proof().status()).isEqualTo(Proof.Status.OPTIMAL);
        assertThat(solved.log().proof().lowerBound())
                .isEqualTo(solved.schedule().cost());
        assertThat(solved.schedule().tardinessAt(0)).isZero();
        assertThat(solved.schedule().names()).startsWith("1");
    }

    @Test
    void aWrongWeightIsFoundThoughItsJobIsOnTimeInTheOptimum() {
        Schedule start = Schedule.of(SHOP, 3, 2, 1, 0);

        FlowShop solved = solve(WrongWeight.class, FlowShop.of(start));

        Proof proof = solved.log().proof();
        assertThat(proof.status()).isEqualTo(Proof.Status.SCORE_MISMATCH);
        assertThat(proof.outcome()).isEmpty();
        assertThat(proof.lowerBound()).isZero();
        assertThat(proof.mismatch().orElseThrow()).contains("has the score", "total weighted tardiness is");
        assertThat(solved.schedule()).isEqualTo(start);
    }

    @Test
    void aMismatchStillLeavesACompleteSolution() {
        assertThat(solve(WrongWeight.class, FlowShop.of(SHOP)).isComplete()).isTrue();
    }

    @Test
    void anAdapterThatLosesAJobIsNamed() {
        assertThatThrownBy(() -> solve(LosesAJob.class, FlowShop.of(SHOP)))
                .hasMessageContaining("LosesAJob gives an instance of 4 jobs, but 3 planning values");
    }

    @Test
    void byDefaultTheSoftestLevelIsMinusTheCostAndTheOthersAreZero() {
        Faithful adapter = new Faithful();

        assertThat(adapter.agrees(HardSoftScore.of(0, -7), 7)).isTrue();
        assertThat(adapter.agrees(SimpleBigDecimalScore.of(new BigDecimal("-7.00")), 7))
                .isTrue();
        assertThat(adapter.agrees(HardSoftScore.of(-1, -7), 7)).isFalse();
        assertThat(adapter.agrees(HardSoftScore.of(0, 7), 7)).isFalse();
    }

    private static FlowShop solve(Class<?> adapter, FlowShop problem) {
        return Solvers.asserting(Solvers.phase(ExactPhase.class, "adapter", adapter.getName()))
                .solve(problem);
    }

    public static class Faithful extends OwnModelAdapter {
        /** As an adapter outside this package gets it. */
        @Override
        public Proof proof(FlowShop shop) {
            return shop.log().proof();
        }
    }

    public static class WrongWeight extends OwnModelAdapter {
        @Override
        public Instance instance(FlowShop shop) {
            return Instance.of("shop", TIMES, DUE, new long[] {51, 1, 2, 3});
        }
    }

    public static class LosesAJob extends OwnModelAdapter {
        @Override
        public List<PlannedJob> jobs(FlowShop shop) {
            return shop.getJobs().subList(0, 3);
        }
    }
}
