package org.flowproof.reproduce;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/**
 * A figure and its 95% confidence interval. The interval is Student's, on the figure's logarithm by the delta method:
 * node counts are so skewed that one on the figure itself would often reach below zero.
 */
record Estimate(double value, double low, double high) {
    private static Estimate around(double value, double logMargin) {
        return new Estimate(value, value * Math.exp(-logMargin), value * Math.exp(logMargin));
    }

    static Estimate mean(double[] values) {
        double[] ones = new double[values.length];
        Arrays.fill(ones, 1);
        return ratio(new double[][] {values}, new double[][] {ones});
    }

    /** The ratio of two totals. Values come by class and then by instance, and the same place is the same instance. */
    static Estimate ratio(double[][] numerators, double[][] denominators) {
        double above = total(numerators);
        double below = total(denominators);
        if (above == 0) {
            return new Estimate(0, 0, 0);
        }
        double variance = 0;
        int fewest = Integer.MAX_VALUE;
        for (int group = 0; group < numerators.length; group++) {
            double[] influence = new double[numerators[group].length];
            for (int instance = 0; instance < influence.length; instance++) {
                influence[instance] = numerators[group][instance] / above - denominators[group][instance] / below;
            }
            variance += influence.length * StatUtils.variance(influence);
            fewest = Math.min(fewest, influence.length);
        }
        // One class often dominates a total, so the degrees of freedom are those of one class.
        double quantile = new TDistribution(fewest - 1).inverseCumulativeProbability(0.975);
        return around(above / below, quantile * Math.sqrt(variance));
    }

    /** Of positive figures that were measured on separate instances. */
    static Estimate geometricMean(List<Estimate> parts) {
        double squaredMargins = parts.stream()
                .mapToDouble(part -> Math.pow(Math.log(part.high / part.value), 2))
                .sum();
        double[] values = parts.stream().mapToDouble(Estimate::value).toArray();
        return around(StatUtils.geometricMean(values), Math.sqrt(squaredMargins) / parts.size());
    }

    private static double total(double[][] values) {
        return Arrays.stream(values).flatMapToDouble(Arrays::stream).sum();
    }

    /** Whether the figure lies in a range. */
    Support within(double least, double most) {
        return Support.of(value >= least && value <= most, high >= least && low <= most);
    }

    Support atLeast(double least) {
        return within(least, Double.POSITIVE_INFINITY);
    }

    Support atMost(double most) {
        return within(Double.NEGATIVE_INFINITY, most);
    }

    /** Whether this figure is below one that was measured on other instances. */
    Support below(Estimate other) {
        return Support.of(value < other.value, low < other.high);
    }
}
