package org.flowproof.report.figures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalDouble;

/** Numbers as a reader sees them. */
public final class NumberText {
    public static final String NONE = "–";

    private NumberText() {}

    /** Two decimals, or two digits of a smaller number: only a true zero reads as zero. */
    public static String number(double value) {
        BigDecimal exact = BigDecimal.valueOf(value);
        return value != 0 && Math.abs(value) < 0.01
                ? exact.round(new MathContext(2)).toPlainString()
                : exact.setScale(2, RoundingMode.HALF_UP).toPlainString();
    }

    public static String number(OptionalDouble value) {
        return value.isPresent() ? number(value.getAsDouble()) : NONE;
    }

    public static String percent(OptionalDouble value) {
        return value.isPresent() ? number(value.getAsDouble()) + "%" : NONE;
    }

    /** A range of which the upper end may be unknown. */
    static String range(OptionalDouble low, OptionalDouble high, String unit) {
        if (low.isEmpty()) {
            return NONE;
        }
        return number(low) + unit + (high.isPresent() ? " to " + number(high) + unit : " or more");
    }

    /** A percentage that reads 0 only for none and 100 only for all. */
    static String share(int part, int whole) {
        if (part == 0 || part == whole) {
            return part == 0 ? "0" : "100";
        }
        return String.format(Locale.ROOT, "%.1f", Math.min(99.9, Math.max(0.1, 100.0 * part / whole)));
    }

    public static String seconds(double seconds) {
        return BigDecimal.valueOf(seconds)
                .setScale(seconds < 1 ? 4 : 2, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** With its unit, such as "204 ms" or "3.01 s". */
    public static String duration(double seconds) {
        return seconds < 0.9995
                ? new BigDecimal(seconds * 1e3, new MathContext(3)).toPlainString() + " ms"
                : number(seconds) + " s";
    }

    public static String probability(double p) {
        return p < 0.0001 ? "<0.0001" : String.format(Locale.ROOT, "%.4f", p);
    }

    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    public static String count(long count, String noun) {
        String plural = noun.endsWith("s") ? noun + "es" : noun + "s";
        return count(count) + " " + (count == 1 ? noun : plural);
    }

    /** Five digits are more than a chart can show, and keep its data short. */
    public static double forChart(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(5)).doubleValue();
    }
}
