package org.flowproof.reproduce;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Numbers as the page and the verdicts write them. */
final class Figures {
    private Figures() {}

    static String count(double value) {
        return String.format(Locale.ROOT, "%,d", Math.round(value));
    }

    /** Three significant digits. */
    static String ratio(double value) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(3));
        return rounded.setScale(rounded.scale() + 3 - rounded.precision()).toPlainString();
    }

    static String ratio(Estimate estimate) {
        return ratio(estimate.value()) + " (" + ratio(estimate.low()) + " to " + ratio(estimate.high()) + ")";
    }

    static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    /** A ratio as a signed change: 1.25 is +25%. */
    static String change(double ratio) {
        return String.format(Locale.ROOT, "%+,d%%", Math.round(100 * (ratio - 1)));
    }

    /** A sentence that names the cells whose case does not hold, or nothing if all do. */
    static String exceptions(List<SizeClass> cells, List<Support> cases) {
        List<String> labels = new ArrayList<>();
        for (int index = 0; index < cells.size(); index++) {
            if (cases.get(index) != Support.HOLDS) {
                labels.add(cells.get(index).classLabel());
            }
        }
        return labels.isEmpty() ? "" : "Not in " + String.join(", ", labels) + ".";
    }
}
