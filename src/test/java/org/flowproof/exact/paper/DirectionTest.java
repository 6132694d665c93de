package org.flowproof.exact.paper;

import static org.assertj.core.api.Assertions.assertThat;

import org.flowproof.shop.DueDateFactors;
import org.flowproof.shop.RandomInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DirectionTest {
    @Test
    void thePaperHas21ClassesAndNoneOnTheBoundary() {
        assertThat(TableClass.ALL)
                .hasSize(21)
                .isSorted()
                .contains(new TableClass(7, 7), new TableClass(9, 3))
                .doesNotContain(new TableClass(7, 9), new TableClass(9, 5));
    }

    /** Each row gives the least and the greatest number of machines for 1,000 jobs that round into a row of Table 6. */
    @ParameterizedTest
    @CsvSource({
        "1, 194, 9, 1",
        "195, 264, 7, 7",
        "265, 324, 7, 3",
        "325, 374, 5, 9",
        "375, 414, 5, 7",
        "415, 464, 5, 5",
        "465, 524, 5, 3",
        "525, 604, 3, 9",
        "605, 754, 3, 7",
        "755, 2147483647, 1, 7"
    })
    void everyRowOfTable6SwitchesAtItsClass(int fewest, int most, int tfTenths, int rddTenths) {
        int firstForward = TableClass.ALL.indexOf(new TableClass(tfTenths, rddTenths));
        for (int machines : new int[] {fewest, most}) {
            for (int index = 0; index < TableClass.ALL.size(); index++) {
                TableClass dueDates = TableClass.ALL.get(index);
                assertThat(Direction.recommendedFor(1000, machines, new DueDateFactors(dueDates.tf(), dueDates.rdd())))
                        .as("%d machines, class %s", machines, dueDates)
                        .isEqualTo(index < firstForward ? Direction.BACKWARD : Direction.FORWARD);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0.39, 0.41, 3, 5", "-4, 0, 1, 1", "1.2, 0, 9, 1", "0.9, 0.9, 7, 7", "0.9, 0.45, 9, 3", "0.5, 3, 5, 9"})
    void anInstanceBelongsToTheNearestClass(double tf, double rdd, int tfTenths, int rddTenths) {
        assertThat(TableClass.nearest(new DueDateFactors(tf, rdd))).isEqualTo(new TableClass(tfTenths, rddTenths));
    }

    @Test
    void anInstanceIsJudgedByItsMeasuredFactors() {
        assertThat(Direction.recommendedFor(RandomInstances.typical(1, 30, 10, 0.1, 0.3)))
                .isEqualTo(Direction.BACKWARD);
        assertThat(Direction.recommendedFor(RandomInstances.typical(1, 30, 10, 0.9, 0.1)))
                .isEqualTo(Direction.FORWARD);
    }
}
