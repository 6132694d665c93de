package org.flowproof.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EstimateTest {
    @Test
    void theIntervalCoversTheTrueMeanAboutNineteenTimesInTwenty() {
        Random random = new Random(1);
        int covered = 0;
        for (int trial = 0; trial < 1000; trial++) {
            Estimate estimate =
                    Estimate.mean(random.doubles(40).map(u -> -Math.log(u)).toArray());
            covered += estimate.low() <= 1 && 1 <= estimate.high() ? 1 : 0;
        }
        assertThat(covered).isBetween(925, 970);
    }

    @Test
    void theMarginIsStudentsOnTheLogarithm() {
        // The mean is 2 and its standard error 1/sqrt(3). With 2 degrees of freedom t is 4.3027.
        assertThat(Estimate.mean(new double[] {1, 2, 3}).high())
                .isCloseTo(2 * Math.exp(4.3027 / Math.sqrt(3) / 2), within(1e-3));
        assertThat(Estimate.mean(new double[2])).isEqualTo(new Estimate(0, 0, 0));
    }

    @Test
    void neitherPairedSpreadNorDifferencesBetweenClassesWidenARatio() {
        assertThat(Estimate.ratio(new double[][] {{2, 20, 200}}, new double[][] {{1, 10, 100}}))
                .isEqualTo(new Estimate(2, 2, 2));
        assertThat(Estimate.ratio(new double[][] {{1, 1}, {7, 7}}, new double[][] {{3, 3}, {1, 1}}))
                .isEqualTo(new Estimate(2, 2, 2));
    }

    @Test
    void aGeometricMeanOfFourHalvesTheMargin() {
        Estimate part = new Estimate(8, 2, 32);
        assertThat(Estimate.geometricMean(List.of(part, part, part, part)).high())
                .isCloseTo(16, within(1e-9));
    }

    @Test
    void onlyTheIntervalCanRefute() {
        Estimate estimate = new Estimate(1.8, 1.5, 2.1);
        assertThat(estimate.atLeast(1.7)).isEqualTo(Support.HOLDS);
        assertThat(estimate.atLeast(2)).isEqualTo(Support.POSSIBLE);
        assertThat(estimate.atLeast(2.2)).isEqualTo(Support.REFUTED);
        assertThat(estimate.atMost(1.4)).isEqualTo(Support.REFUTED);
    }
}
