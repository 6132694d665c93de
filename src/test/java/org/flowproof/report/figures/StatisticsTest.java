package org.flowproof.report.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.flowproof.report.figures.Statistics.Interval;
import org.flowproof.report.figures.Statistics.SignedRanks;
import org.junit.jupiter.api.Test;

class StatisticsTest {
    @Test
    void wilcoxonCountsSignPatternsWhenSizesAreDistinct() {
        // Ranks 1 and 2 are negative. Of 256 sign patterns five have a negative sum of 3 or less: {}, 1, 2, 3, 1+2.
        SignedRanks ranks = Statistics.wilcoxon(new double[] {-0.5, -1, 2, 3, 4, 5, 6, 70});

        assertThat(ranks).isEqualTo(new SignedRanks(33, 3, 2 * 5 / 256.0));
    }

    @Test
    void wilcoxonDropsZeros() {
        assertThat(Statistics.wilcoxon(new double[] {0, 1, 2, 0, 3, 4, 5, 6}).p())
                .isEqualTo(2 / 64.0);
        assertThat(Statistics.wilcoxon(new double[] {0, 0}).p()).isEqualTo(1);
        assertThat(Statistics.wilcoxon(new double[0]).p()).isEqualTo(1);
    }

    @Test
    void wilcoxonNeverExceedsOne() {
        assertThat(Statistics.wilcoxon(new double[] {1, 2, -3}).p()).isEqualTo(1);
    }

    @Test
    void wilcoxonUsesTheNormalCurveForTiedSizes() {
        // Ranks 1.5, 1.5, 3, 4, 5, 6: z = (19.5 - 10.5 - 0.5) / sqrt(6 * 7 * 13 / 24) = 1.7821.
        SignedRanks ranks = Statistics.wilcoxon(new double[] {-1, 1, 2, 3, 4, 5});

        assertThat(ranks.positiveRanks()).isEqualTo(19.5);
        assertThat(ranks.p()).isCloseTo(0.07474, within(0.00001));
    }

    @Test
    void wilcoxonUsesTheNormalCurveForManyPairs() {
        // 1 to 15 are negative: z = (345 - 232.5 - 0.5) / sqrt(30 * 31 * 61 / 24) = 2.3037.
        double[] differences =
                IntStream.rangeClosed(1, 30).mapToDouble(i -> i <= 15 ? -i : i).toArray();

        assertThat(Statistics.wilcoxon(differences).p()).isCloseTo(0.02124, within(0.00001));
    }

    @Test
    void wilcoxonHoldsWhereTheRankSumPassesAnInt() {
        // Even ranks are positive: z = (12500 - 0.5) / sqrt(50000 * 50001 * 100001 / 24) = 0.003873.
        double[] differences = IntStream.rangeClosed(1, 50_000)
                .mapToDouble(i -> i % 2 == 0 ? i : -i)
                .toArray();

        assertThat(Statistics.wilcoxon(differences).p()).isCloseTo(0.99691, within(0.00001));
    }

    @Test
    void holmMultipliesByTheTestsLeftAndNeverFalls() {
        // In rising order: 4 * 0.005, 3 * 0.01, 2 * 0.03, and 0.04 raised to the 0.06 before it.
        assertThat(Statistics.holm(new double[] {0.01, 0.04, 0.03, 0.005}))
                .containsExactly(new double[] {0.03, 0.06, 0.06, 0.02}, within(1e-12));
        assertThat(Statistics.holm(new double[] {0.6, 0.9})).containsExactly(1, 1);
    }

    @Test
    void bootstrapFindsTheBinomialQuantiles() {
        // A resample's sum is Binomial(10, 0.5): 1.1% of it lies below 2 and 5.5% at or below 2, and so at the top.
        assertThat(Statistics.bootstrap(new double[] {0, 0, 0, 0, 0, 1, 1, 1, 1, 1}))
                .contains(new Interval(0.2, 0.8));
    }

    @Test
    void bootstrapAgreesWithTheStandardErrorOfALargeSample() {
        double[] values = new SplittableRandom(7).doubles(400).toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        double error = Math.sqrt(
                        Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum())
                / 400;
        Interval interval = Statistics.bootstrap(values).orElseThrow();

        assertThat(interval.low()).isCloseTo(mean - 1.96 * error, within(0.1 * error));
        assertThat(interval.high()).isCloseTo(mean + 1.96 * error, within(0.1 * error));
        assertThat(Statistics.bootstrap(values)).contains(interval);
    }

    @Test
    void fiveValuesHaveNoInterval() {
        assertThat(Statistics.bootstrap(new double[] {1, 2, 3, 4, 5})).isEmpty();
    }
}
