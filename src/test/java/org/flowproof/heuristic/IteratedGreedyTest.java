package org.flowproof.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.flowproof.shop.BruteForce;
import org.flowproof.shop.Instance;
import org.flowproof.shop.RandomInstances;
import org.flowproof.shop.Schedule;
import org.junit.jupiter.api.Test;

class IteratedGreedyTest {
    private static final Schedule START = Schedule.asListed(RandomInstances.typical(1, 40, 5, 0.6, 0.6));

    @Test
    void findsTheOptimumOfSmallInstances() {
        for (int seed = 0; seed < 150; seed++) {
            Instance instance = RandomInstances.awkward(seed, 7);

            Schedule found = IteratedGreedy.improve(
                    Schedule.asListed(instance), seed, new Budget(20_000, () -> false), schedule -> {});

            assertThat(found.cost()).as(instance.name()).isEqualTo(BruteForce.optimum(instance));
        }
    }

    @Test
    void reportsEachImprovementAndStaysWithinItsMoves() {
        List<Long> costs = new ArrayList<>();
        Budget budget = new Budget(30_000, () -> false);

        Schedule found = IteratedGreedy.improve(START, 1, budget, schedule -> costs.add(schedule.cost()));

        assertThat(costs)
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Comparator.reverseOrder())
                .endsWith(found.cost());
        assertThat(budget.moves()).isBetween(30_000L - 40, 30_000L);
        assertThat(budget.isOutOfMoves()).isTrue();
    }

    @Test
    void endsOnAStopRequest() {
        Budget budget = new Budget(Long.MAX_VALUE, () -> true);

        IteratedGreedy.improve(START, 1, budget, schedule -> {});

        assertThat(budget.moves()).isLessThanOrEqualTo(40);
        assertThat(budget.isOutOfMoves()).isFalse();
    }
}
