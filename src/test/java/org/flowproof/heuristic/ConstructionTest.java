package org.flowproof.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import org.flowproof.shop.Instance;
import org.flowproof.shop.RandomInstances;
import org.flowproof.shop.Schedule;
import org.junit.jupiter.api.Test;

class ConstructionTest {
    @Test
    void eddBreaksTiesByWorkForWeight() {
        Instance instance = Instance.of(
                "ties", new long[][] {{1}, {6}, {4}, {9}}, new long[] {5, 5, 5, -1}, new long[] {0, 3, 1, 1});

        assertThat(Construction.edd(instance).names()).containsExactly("4", "2", "3", "1");
    }

    @Test
    void nehPutsAHeavyJobBeforeOneThatIsDueEarlier() {
        Instance instance = Instance.of("heavy", new long[][] {{4}, {2}}, new long[] {1, 2}, new long[] {1, 10});

        Schedule schedule = Construction.neh(instance, new Budget(Long.MAX_VALUE, () -> false));

        assertThat(schedule.names()).containsExactly("2", "1");
        assertThat(schedule.cost()).isEqualTo(5);
    }

    @Test
    void nehIsCompleteAndNoWorseThanEddOnAnyBudget() {
        for (int seed = 0; seed < 500; seed++) {
            Instance instance = RandomInstances.awkward(seed, 12);
            Budget budget = new Budget(seed % 100, () -> false);

            assertThat(Construction.neh(instance, budget).cost())
                    .as(instance.name())
                    .isLessThanOrEqualTo(Construction.edd(instance).cost());
            assertThat(budget.moves()).as(instance.name()).isLessThanOrEqualTo(seed % 100);
        }
    }
}
