package org.flowproof.report.figures;

import java.util.List;
import java.util.OptionalDouble;
import org.flowproof.shop.DueDateFactors;

/**
 * What is kept of one instance. Costs are in its own integers.
 *
 * @param methods in the study's order
 */
public record InstanceFigures(long reference, long lowerBound, DueDateFactors factors, List<RunStatistics> methods) {
    public RunStatistics of(int method) {
        return methods.get(method);
    }

    /** The most that the method's mean gap to the unknown optimum can be. A bound of 0 sets no limit. */
    OptionalDouble gapToBound(int method) {
        OptionalDouble excess = of(method).meanExcess;
        if (excess.isEmpty()) {
            return excess;
        }
        double aboveBound = excess.getAsDouble() + (double) (reference - lowerBound);
        if (lowerBound <= 0) {
            return aboveBound == 0 ? OptionalDouble.of(0) : OptionalDouble.empty();
        }
        return OptionalDouble.of(100 * aboveBound / (double) lowerBound);
    }
}
