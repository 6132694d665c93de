package org.flowproof.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    private final Instance shop = new Instance(
            "shop",
            List.of(
                    new Job("a", new long[] {3, 2}, 4, 2, 0),
                    new Job("b", new long[] {1, 4}, -1, 1, 5),
                    new Job("c", new long[] {2, 0}, 20, 9, 0)));

    @Test
    void operationsWaitForTheReleaseTheMachineAndTheStepBefore() {
        Schedule schedule = Schedule.ofNames(shop, List.of("a", "b", "c"));

        assertThat(schedule.operationEnds()).isDeepEqualTo(new long[][] {{3, 5}, {6, 10}, {8, 10}});
        assertThat(schedule.cost()).isEqualTo(2 * (5 - 4) + (10 + 1));
    }

    @Test
    void aSequenceMustHoldEachJobOnce() {
        assertThatThrownBy(() -> Schedule.of(shop, 0, 1)).hasMessageContaining("lacks job c");
        assertThatThrownBy(() -> Schedule.of(shop, 0, 1, 1)).hasMessageContaining("job b twice");
        assertThatThrownBy(() -> Schedule.ofNames(shop, List.of("x"))).hasMessageContaining("unknown job: x");
    }

    @Test
    void anInstanceWhoseCostCouldOverflowIsRefused() {
        long[][] times = {{1L << 40}, {1L << 40}};

        assertThatThrownBy(() -> Instance.of("huge", times, new long[2], new long[] {1L << 30, 1}))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("overflow");
    }

    @Test
    void costsComeBackInTheUsersUnits() {
        assertThat(new Units(2, 1).cost(1500)).hasToString("1.5");
        assertThat(new Units(1, 0).time(1000)).hasToString("100");
    }
}
