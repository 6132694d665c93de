package org.flowproof.report.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A method's step line, as pairs of x and y. */
public record Curve(String method, List<List<Double>> points) {
    private static final int MOST_POINTS = 200;

    public static List<Double> point(double x, double y) {
        return List.of(NumberText.forChart(x), NumberText.forChart(y));
    }

    /** The percentage of the values at or below each x. Infinite values count in the whole and are never reached. */
    public static Curve distribution(String method, double[] values) {
        double[] finite =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        List<List<Double>> points = new ArrayList<>();
        int stride = finite.length / MOST_POINTS + 1;
        int next = 0;
        for (int i = 0; i < finite.length; i++) {
            boolean last = i == finite.length - 1;
            if (last || (i >= next && finite[i] < finite[i + 1])) {
                points.add(point(finite[i], 100.0 * (i + 1) / values.length));
                next = i + stride;
            }
        }
        return new Curve(method, points);
    }
}
