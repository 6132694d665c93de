package org.flowproof.study.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flowproof.shop.BadInputException;

/** A time limit that grows with the instance, as papers set it: so many milliseconds times n, m or both. */
public record TimeScale(BigDecimal millis, boolean perJob, boolean perMachine) {

    private static final Pattern TIMES = Pattern.compile("[*·×]");
    private static final Pattern UNIT = Pattern.compile("m?s");
    private static final String NUMBER = "\\d{1,9}(?:\\.\\d{1,18})?";
    private static final Pattern FACTOR = Pattern.compile("(n|m|" + NUMBER + ")(?: */ *(" + NUMBER + "))?");
    private static final BigDecimal LONGEST =
            BigDecimal.valueOf(Duration.ofDays(1).toMillis());

    public TimeScale {
        millis = millis.stripTrailingZeros();
    }

    /** Whether the text is a product, and so no plain duration. */
    public static boolean isProduct(String text) {
        return TIMES.matcher(text).find();
    }

    /** Reads products such as {@code 30*n*m ms}, {@code 30ms*n*m} and {@code n*(m/2)*60ms}. */
    public static TimeScale parse(String text) {
        List<String> units =
                UNIT.matcher(text).results().map(MatchResult::group).toList();
        if (units.size() != 1) {
            throw refusal(text, "it needs one unit, ms or s");
        }
        BigDecimal millis = BigDecimal.valueOf(units.get(0).equals("s") ? 1000 : 1);
        Set<String> sizes = new HashSet<>();
        for (String part : TIMES.split(UNIT.matcher(text).replaceFirst(" "), -1)) {
            Matcher factor = FACTOR.matcher(
                    part.strip().replaceFirst("^\\((.*)\\)$", "$1").strip());
            if (!factor.matches()) {
                throw refusal(text, "each factor must be n, m or a number");
            }
            if (Character.isDigit(factor.group(1).charAt(0))) {
                millis = millis.multiply(new BigDecimal(factor.group(1)));
            } else if (!sizes.add(factor.group(1))) {
                throw refusal(text, "it names " + factor.group(1) + " twice");
            }
            BigDecimal divisor = factor.group(2) == null ? BigDecimal.ONE : new BigDecimal(factor.group(2));
            if (divisor.signum() == 0) {
                throw refusal(text, "it divides by 0");
            }
            millis = millis.divide(divisor, MathContext.DECIMAL128);
        }
        BigDecimal rounded = millis.setScale(9, RoundingMode.HALF_UP);
        if (sizes.isEmpty() || rounded.signum() == 0 || rounded.compareTo(LONGEST) > 0) {
            throw refusal(text, "it needs n or m, times a duration above 0 and up to a day");
        }
        return new TimeScale(rounded, sizes.contains("n"), sizes.contains("m"));
    }

    private static BadInputException refusal(String text, String cause) {
        return new BadInputException("'" + text + "' is not a time limit: " + cause + ", as in '30*n*m ms'");
    }

    /** Rounded to whole milliseconds, and at least one. */
    Duration on(int jobs, int machines) {
        BigDecimal size = BigDecimal.valueOf((perJob ? jobs : 1L) * (perMachine ? machines : 1L));
        return Duration.ofMillis(Math.max(
                1, millis.multiply(size).setScale(0, RoundingMode.HALF_UP).longValueExact()));
    }

    /** What {@link #parse} reads back, and what a study stores. */
    @Override
    public String toString() {
        return millis.toPlainString() + (perJob ? "·n" : "") + (perMachine ? "·m" : "") + " ms";
    }
}
