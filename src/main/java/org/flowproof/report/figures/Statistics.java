package org.flowproof.report.figures;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.special.Erf;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.hipparchus.stat.descriptive.rank.Percentile.EstimationType;
import org.hipparchus.stat.inference.WilcoxonSignedRankTest;
import org.hipparchus.stat.ranking.NaturalRanking;

/** The report's estimators and tests. The same values always give the same result. */
public final class Statistics {
    public static final int RESAMPLES = 10_000;

    /** With fewer, even values that all point one way do so by chance more than once in twenty times. */
    public static final int FEWEST_VALUES = 6;

    static final double LEVEL = 0.05;

    /** Hipparchus's exact test visits all 2^n sign patterns. */
    private static final int MOST_EXACT_PAIRS = 20;

    /** Past this, n(n + 1) overflows an int inside Hipparchus's test. */
    private static final int MOST_LIBRARY_PAIRS = 46_340;

    public record Interval(double low, double high) {

        public boolean hasWidth() {
            return high - low > 1e-12 * high;
        }
    }

    /** The sums of the ranks of the positive and the negative differences. */
    public record SignedRanks(double positiveRanks, double negativeRanks, double p) {}

    private Statistics() {}

    /** Interpolates as R and NumPy do by default. */
    public static double percentile(double[] values, double percent) {
        return new Percentile().withEstimationType(EstimationType.R_7).evaluate(values, percent);
    }

    /** The 95% percentile bootstrap interval of the mean, if there are enough values for one. */
    static Optional<Interval> bootstrap(double[] values) {
        if (values.length < FEWEST_VALUES) {
            return Optional.empty();
        }
        SplittableRandom random = new SplittableRandom(1);
        double[] means = new double[RESAMPLES];
        for (int resample = 0; resample < RESAMPLES; resample++) {
            double sum = 0;
            for (int draw = 0; draw < values.length; draw++) {
                sum += values[random.nextInt(values.length)];
            }
            means[resample] = sum / values.length;
        }
        return Optional.of(new Interval(percentile(means, 2.5), percentile(means, 97.5)));
    }

    /** Wilcoxon's two-sided signed-rank test on paired differences. Zeros are dropped. */
    static SignedRanks wilcoxon(double[] differences) {
        double[] signed = Arrays.stream(differences).filter(d -> d != 0).toArray();
        int n = signed.length;
        if (n == 0) {
            return new SignedRanks(0, 0, 1);
        }
        double[] sizes = Arrays.stream(signed).map(Math::abs).toArray();
        double[] ranks = new NaturalRanking().rank(sizes);
        double positive = IntStream.range(0, n)
                .filter(i -> signed[i] > 0)
                .mapToDouble(i -> ranks[i])
                .sum();
        double total = n * (n + 1.0) / 2;
        double p;
        if (n > MOST_LIBRARY_PAIRS) {
            double z = Math.max(0, Math.abs(positive - total / 2) - 0.5) / Math.sqrt(total * (2.0 * n + 1) / 12);
            p = Erf.erfc(z / Math.sqrt(2));
        } else {
            // The exact distribution holds only for distinct sizes.
            boolean exact =
                    n <= MOST_EXACT_PAIRS && Arrays.stream(sizes).distinct().count() == n;
            p = new WilcoxonSignedRankTest().wilcoxonSignedRankTest(new double[n], signed, exact);
        }
        // Twice a tail that includes the centre exceeds 1.
        return new SignedRanks(positive, total - positive, Math.min(1, p));
    }

    /** Holm's step-down adjustment, in the order given. */
    static double[] holm(double[] p) {
        double[] adjusted = new double[p.length];
        int remaining = p.length;
        double floor = 0;
        for (int i : IntStream.range(0, p.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> p[k]))
                .toList()) {
            floor = Math.max(floor, Math.min(1, remaining-- * p[i]));
            adjusted[i] = floor;
        }
        return adjusted;
    }
}
