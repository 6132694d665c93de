package org.flowproof.shop;

import java.math.BigDecimal;

/**
 * How an instance's integers map to the user's decimals: with two time decimals, 150 stands for 1.5.
 *
 * @param timeDecimals decimal places of times, due dates and release dates
 * @param weightDecimals decimal places of weights
 */
public record Units(int timeDecimals, int weightDecimals) {
    /** The user's numbers were integers. */
    public static final Units WHOLE = new Units(0, 0);

    /** Throws {@link BadInputException} for a negative count. */
    public Units {
        if (timeDecimals < 0 || weightDecimals < 0) {
            throw new BadInputException("a count of decimal places cannot be negative");
        }
    }

    /** A time, a due date or a release date as the user wrote it. */
    public BigDecimal time(long scaled) {
        return unscale(scaled, timeDecimals);
    }

    /** A weight as the user wrote it. */
    public BigDecimal weight(long scaled) {
        return unscale(scaled, weightDecimals);
    }

    /** An objective value or a bound on one. */
    public BigDecimal cost(long scaled) {
        return unscale(scaled, timeDecimals + weightDecimals);
    }

    private static BigDecimal unscale(long scaled, int decimals) {
        BigDecimal value = BigDecimal.valueOf(scaled, decimals).stripTrailingZeros();
        return value.scale() < 0 ? value.setScale(0) : value;
    }
}
