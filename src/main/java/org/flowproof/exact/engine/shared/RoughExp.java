package org.flowproof.exact.engine.shared;

/** The exponential function to within 0.3%, several times faster than the JDK's and the same on every machine. */
public final class RoughExp {
    private static final double LOG2_E = 1.4426950408889634;
    private static final double LEAST_POWER = -300;

    private RoughExp() {}

    /** For an exponent of at most 0. The result is never so small that a product of three of them would be 0. */
    public static double of(double exponent) {
        double scaled = exponent * LOG2_E;
        double power = (scaled > LEAST_POWER ? scaled : LEAST_POWER) + Double.MAX_EXPONENT;
        int whole = (int) power;
        double fraction = power - whole;
        return Double.longBitsToDouble((long) whole << 52) * (1 + fraction * (0.6602 + 0.3398 * fraction));
    }

    /** The inverse, about as roughly, for a number above 0. */
    public static double log(double value) {
        long bits = Double.doubleToRawLongBits(value);
        double fraction = (double) (bits & ((1L << 52) - 1)) / (1L << 52);
        return ((bits >> 52) - Double.MAX_EXPONENT + fraction * (1.3466 - 0.3466 * fraction)) / LOG2_E;
    }
}
