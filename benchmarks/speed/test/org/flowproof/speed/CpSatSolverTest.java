package org.flowproof.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.flowproof.exact.Outcome;
import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.StopReason;
import org.flowproof.shop.BruteForce;
import org.flowproof.shop.Instance;
import org.flowproof.shop.RandomInstances;
import org.junit.jupiter.api.Test;

class CpSatSolverTest {
    private static final SolveOptions ONE_THREAD = SolveOptions.defaults().withThreads(1);

    @Test
    void theModelEqualsBruteForce() {
        for (int seed = 0; seed < 150; seed++) {
            Instance instance = RandomInstances.awkward(seed, 5);
            Outcome outcome = new CpSatSolver().solve(instance, ONE_THREAD);
            assertThat(outcome.lowerBound())
                    .as("%s", instance)
                    .isEqualTo(BruteForce.optimum(instance))
                    .isEqualTo(outcome.schedule().cost());
        }
    }

    @Test
    void withNoTimeItStillGivesAScheduleAndAValidBound() {
        Instance instance = RandomInstances.typical(1, 8, 4, 0.7, 0.3);
        Outcome outcome = new CpSatSolver().solve(instance, ONE_THREAD.withTimeLimit(Duration.ZERO));
        assertThat(outcome.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
        assertThat(outcome.lowerBound()).isLessThanOrEqualTo(BruteForce.optimum(instance));
    }
}
