package org.flowproof.report.index;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.flowproof.report.figures.InstanceFigures;
import org.flowproof.shop.DueDateFactors;

/**
 * The classes of one due date factor that some instances fall into. They are named by their centre, in tenths, and
 * are a tenth wide, or two tenths if that makes too many.
 */
record FactorClasses(ToDoubleFunction<DueDateFactors> factor, boolean coarse, List<Integer> centres) {

    private static final int MOST_FINE_CLASSES = 7;
    private static final int LOWEST = -3;
    private static final int HIGHEST = 21;

    static FactorClasses of(List<InstanceFigures> instances, ToDoubleFunction<DueDateFactors> factor) {
        FactorClasses fine = of(instances, factor, false);
        return fine.centres.size() <= MOST_FINE_CLASSES ? fine : of(instances, factor, true);
    }

    private static FactorClasses of(
            List<InstanceFigures> instances, ToDoubleFunction<DueDateFactors> factor, boolean coarse) {
        List<Integer> centres = instances.stream()
                .map(instance -> centre(factor.applyAsDouble(instance.factors()), coarse))
                .distinct()
                .sorted()
                .toList();
        return new FactorClasses(factor, coarse, centres);
    }

    private static int centre(double value, boolean coarse) {
        double tenths = coarse ? 2 * Math.floor(5 * value) + 1 : Math.floor(10 * value + 0.5);
        return (int) Math.max(LOWEST, Math.min(HIGHEST, tenths));
    }

    int indexOf(InstanceFigures instance) {
        return centres.indexOf(centre(factor.applyAsDouble(instance.factors()), coarse));
    }

    List<String> labels() {
        return centres.stream()
                .map(tenths -> (tenths == LOWEST ? "≤" : tenths == HIGHEST ? "≥" : "")
                        + String.format(Locale.ROOT, "%.1f", tenths / 10.0))
                .toList();
    }
}
