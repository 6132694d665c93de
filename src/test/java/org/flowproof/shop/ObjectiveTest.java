package org.flowproof.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import org.flowproof.exact.SolveOptions;
import org.flowproof.timefold.ExactMethods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObjectiveTest {
    private static final Instance SHOP = new Instance(
            "shop",
            List.of(new Job("a", new long[] {3, 2}, 4, 25, 0), new Job("b", new long[] {1, 4}, 6, 5, 5)),
            List.of("M1", "M2"),
            new Units(0, 1));

    /** The jobs end at 5 and 10. */
    @ParameterizedTest
    @CsvSource({"weighted-tardiness, 4.5", "tardiness, 5", "flow-time, 10", "makespan, 10"})
    void aWorkedSchedule(String name, BigDecimal value) {
        Instance instance = SHOP.withObjective(Objective.named(name));

        assertThat(instance.units().cost(Schedule.asListed(instance).cost())).isEqualByComparingTo(value);
        assertThat(Schedule.asListed(SHOP).value(Objective.named(name))).isEqualByComparingTo(value);
        assertThat(instance.withName("other").objective().name()).isEqualTo(name);
        assertThat(instance.withObjective(Objective.WEIGHTED_TARDINESS)).isEqualTo(SHOP);
    }

    @Test
    void anUnknownNameIsRefusedWithTheChoices() {
        assertThatThrownBy(() -> Objective.named("cmax"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("flow-time, makespan");
    }

    @ParameterizedTest
    @CsvSource({
        "exact, tardiness",
        "exact, flow-time",
        "paper, tardiness",
        "forward, flow-time",
        "backward-3-2, flow-time"
    })
    void theMethodsForSumsEqualBruteForce(String method, String objective) {
        for (int seed = 0; seed < 200; seed++) {
            Instance instance = RandomInstances.awkward(seed, 7).withObjective(Objective.named(objective));
            assertThat(ExactMethods.named(method)
                            .solve(instance, SolveOptions.defaults().withThreads(1))
                            .lowerBound())
                    .as(instance.name())
                    .isEqualTo(BruteForce.optimum(instance));
        }
    }
}
