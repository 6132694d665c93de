package org.flowproof.report.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FriedmanTest {

    @Test
    void withoutTiesItIsTheTextbookFormula() {
        // Rank sums 7, 12 and 17: 12 / (6 * 3 * 4) * (49 + 144 + 289) - 3 * 6 * 4 = 25/3, and p = exp(-25/6).
        Friedman test = Friedman.of(List.of(
                new double[] {1, 2, 3},
                new double[] {10, 20, 30},
                new double[] {0, 5, 6},
                new double[] {7, 8, 9},
                new double[] {2, 1, 3},
                new double[] {1, 3, 2}));

        assertThat(test.meanRanks()).containsExactly(7 / 6.0, 2.0, 17 / 6.0);
        assertThat(test.chiSquare()).isCloseTo(25 / 3.0, within(1e-12));
        assertThat(test.p()).isCloseTo(Math.exp(-25 / 6.0), within(1e-12));
        assertThat(test.hasEnoughInstances()).isTrue();
    }

    @Test
    void withTiesItAgreesWithScipysFriedmanchisquare() {
        Friedman test = Friedman.of(List.of(
                new double[] {1, 2, 3, 4},
                new double[] {1, 3, 2, 4},
                new double[] {2, 2, 5, 9},
                new double[] {0, 0, 0, 0},
                new double[] {3, 1, 4, 4},
                new double[] {1, 2, 4, 3},
                new double[] {5, 6, 7, 7}));

        assertThat(test.meanRanks()).containsExactly(10.0 / 7, 14.0 / 7, 21.5 / 7, 24.5 / 7);
        assertThat(test.chiSquare()).isCloseTo(14.052632, within(1e-6));
        assertThat(test.p()).isCloseTo(0.00283438, within(1e-8));
        assertThat(test.untied()).isEqualTo(6);
    }

    @Test
    void instancesOnWhichAllTieAreNoEvidence() {
        Friedman test = Friedman.of(Collections.nCopies(40, new double[] {3, 3, 3}));

        assertThat(test.p()).isEqualTo(1);
        assertThat(test.hasEnoughInstances()).isFalse();
    }

    /** The values are SciPy's studentized_range.ppf(0.95, k, inf). */
    @ParameterizedTest
    @CsvSource({"2, 2.771808", "3, 3.314493", "6, 4.030092", "10, 4.474124", "50, 5.646026"})
    void theCriticalRangeIsThatOfTheStudentizedRange(int methods, double range) {
        assertThat(Friedman.criticalRange(methods)).isCloseTo(range, within(1e-5));
    }

    @Test
    void theCriticalDifferenceOfFourMethodsOnFourteenInstances() {
        // 3.633 / sqrt(2) * sqrt(4 * 5 / (6 * 14))
        assertThat(Friedman.of(Collections.nCopies(14, new double[] {1, 2, 3, 4}))
                        .criticalDifference())
                .isCloseTo(1.2536, within(1e-4));
    }
}
