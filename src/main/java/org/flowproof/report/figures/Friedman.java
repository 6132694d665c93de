package org.flowproof.report.figures;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.analysis.integration.SimpsonIntegrator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.special.Gamma;
import org.hipparchus.stat.ranking.NaturalRanking;

/**
 * Friedman's test that several methods rank alike, with Nemenyi's critical difference, as Demšar (2006) sets them out.
 *
 * @param meanRanks from 1 for the best; tied methods share the mean of their ranks
 * @param untied the instances on which not all methods tie
 * @param chiSquare corrected for ties
 * @param criticalDifference two mean ranks that are further apart differ at the 5% level
 */
public record Friedman(
        List<Double> meanRanks, int instances, int untied, double chiSquare, double p, double criticalDifference) {

    private static final NormalDistribution NORMAL = new NormalDistribution();

    /** Takes a row for each of one or more instances, with a cost for each of two or more methods. */
    public static Friedman of(List<double[]> costs) {
        int n = costs.size();
        int k = costs.get(0).length;
        double middle = (k + 1) / 2.0;
        double[] sums = new double[k];
        double spread = 0;
        int untied = 0;
        for (double[] row : costs) {
            double[] ranks = new NaturalRanking().rank(row);
            double squares = Arrays.stream(ranks)
                    .map(rank -> (rank - middle) * (rank - middle))
                    .sum();
            spread += squares;
            untied += squares > 0 ? 1 : 0;
            Arrays.setAll(sums, method -> sums[method] + ranks[method]);
        }
        double between = Arrays.stream(sums)
                .map(sum -> (sum - n * middle) * (sum - n * middle))
                .sum();
        double chiSquare = untied == 0 ? 0 : (k - 1) * between / spread;
        return new Friedman(
                Arrays.stream(sums).mapToObj(sum -> sum / n).toList(),
                n,
                untied,
                chiSquare,
                Gamma.regularizedGammaQ((k - 1) / 2.0, chiSquare / 2),
                criticalRange(k) * Math.sqrt(k * (k + 1.0) / (12.0 * n)));
    }

    /** The range that k standard normal values exceed once in twenty times. */
    static double criticalRange(int k) {
        return new BrentSolver(1e-8).solve(200, range -> rangeProbability(k, range) - (1 - Statistics.LEVEL), 1, 12);
    }

    /** One of the k values is the largest, at z, and the others all lie within the range below it. */
    private static double rangeProbability(int k, double range) {
        return new SimpsonIntegrator(1e-9, 1e-10, 6, 20)
                .integrate(
                        1 << 21, z -> k * NORMAL.density(z) * Math.pow(NORMAL.probability(z - range, z), k - 1), -8, 8);
    }

    /** The chi-square approximation does not hold for a handful of instances. */
    public boolean hasEnoughInstances() {
        return untied >= Statistics.FEWEST_VALUES;
    }

    public boolean isSignificant() {
        return p < Statistics.LEVEL;
    }
}
