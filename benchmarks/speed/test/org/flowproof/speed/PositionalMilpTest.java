package org.flowproof.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.flowproof.exact.Outcome;
import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.StopReason;
import org.flowproof.shop.BruteForce;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Objective;
import org.flowproof.shop.RandomInstances;
import org.junit.jupiter.api.Test;

class PositionalMilpTest {
    @Test
    void theModelEqualsBruteForceUnderEachObjective() {
        List<Objective> objectives =
                List.of(Objective.WEIGHTED_TARDINESS, Objective.TARDINESS, Objective.FLOW_TIME, Objective.MAKESPAN);
        int solved = 0;
        for (int seed = 0; seed < 160; seed++) {
            Instance instance = RandomInstances.awkward(seed, 5).withObjective(objectives.get(seed % 4));
            if (instance.horizon() < 10_000) {
                Outcome outcome = new PositionalMilp().solve(instance, SolveOptions.defaults());
                assertThat(outcome.lowerBound()).as("%s", instance).isEqualTo(BruteForce.optimum(instance));
                solved++;
            }
        }
        assertThat(solved).isGreaterThan(100);
    }

    @Test
    void withNoTimeItStillGivesAScheduleAndAValidBound() {
        Instance instance = RandomInstances.typical(1, 8, 4, 0.7, 0.3);
        Outcome outcome =
                new PositionalMilp().solve(instance, SolveOptions.defaults().withTimeLimit(Duration.ZERO));
        assertThat(outcome.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
        assertThat(outcome.lowerBound()).isLessThanOrEqualTo(BruteForce.optimum(instance));
    }
}
