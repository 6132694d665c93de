package org.flowproof.timefold.verdict;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.flowproof.timefold.verdict.ScheduleAssert.assertThatSchedule;

import java.time.Duration;
import org.flowproof.heuristic.Budget;
import org.flowproof.heuristic.IteratedGreedy;
import org.flowproof.shop.Instance;
import org.flowproof.shop.RandomInstances;
import org.flowproof.shop.Schedule;
import org.junit.jupiter.api.Test;

class ScheduleAssertTest {
    private static final long[][] TIMES = {{1}, {2}};
    private static final Instance SHOP = Instance.of("shop", TIMES, new long[2], new long[] {1, 1});
    private static final Schedule COSTS_4 = Schedule.of(SHOP, 0, 1);
    private static final Schedule COSTS_5 = Schedule.of(SHOP, 1, 0);

    @Test
    void onlyTheOptimumIsOptimal() {
        assertThatCode(() -> assertThatSchedule(COSTS_4).isOptimal()).doesNotThrowAnyException();
        assertThatThrownBy(() -> assertThatSchedule(COSTS_5).isOptimal())
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("25% above the optimum 4", "[1, 2] costs 4");
    }

    @Test
    void thePercentageIsInclusive() {
        assertThatCode(() -> assertThatSchedule(COSTS_5).isWithinPercentOfOptimum(25))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> assertThatSchedule(COSTS_5).isWithinPercentOfOptimum(24.999))
                .hasMessageContaining("within 24.999% of the optimum");
    }

    @Test
    void noPercentageCoversAMissAtOptimumZero() {
        Instance easy = Instance.of("easy", TIMES, new long[] {1, 3}, new long[] {1, 1});

        assertThatThrownBy(() -> assertThatSchedule(Schedule.of(easy, 1, 0)).isWithinPercentOfOptimum(1e9))
                .hasMessageContaining("2 above the optimum 0");
    }

    @Test
    void withoutAProofItFailsAndSaysSo() {
        Schedule unproved = IteratedGreedy.improve(
                Schedule.asListed(RandomInstances.typical(1, 60, 15, 0.6, 0.6)),
                1,
                new Budget(500_000, () -> false),
                schedule -> {});

        assertThatThrownBy(() -> assertThatSchedule(unproved)
                        .withTimeLimit(Duration.ZERO)
                        .isWithinPercentOfOptimum(5))
                .hasMessageContaining("stopped (time-limit) before it could decide");
    }
}
