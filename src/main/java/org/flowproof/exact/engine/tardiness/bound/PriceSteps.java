package org.flowproof.exact.engine.tardiness.bound;

import java.util.Arrays;

/** Job prices, and subgradient steps that move them until a relaxed sequence uses each job about once. */
public final class PriceSteps {
    /** The part of the last direction that stays in the next, against zigzag. */
    private static final double DEFLECTION = 0.85;
    /** What a gain multiplies the step by. */
    private static final double GROWTH = 1.07;

    /** A gain below this part of the gap is mere creeping. */
    private static final double LEAST_GAIN = 0.005;

    private static final double FIRST_STEP = 0.4;
    private static final double LONGEST_STEP = 2;
    private static final double SHORTEST_STEP = 0.002;

    /** In fixed point. */
    public final long[] price;

    private final double[] direction;
    /** A short job can be used many times over, so a price moves in proportion to its job's length. */
    private final int[] length;

    private final int patience;
    private long bestValue = Long.MIN_VALUE;
    private double step = FIRST_STEP;
    private int stalled;
    private double gap;
    private double worthwhile = Double.NEGATIVE_INFINITY;

    /** The step is halved after {@code patience} steps without a gain to speak of, until it is too short to matter. */
    public PriceSteps(int[] length, int patience) {
        this.length = length;
        this.patience = patience;
        price = new long[length.length];
        direction = new double[length.length];
    }

    static long clamp(long price) {
        return Math.max(-4 * FixedPoint.LARGEST, Math.min(4 * FixedPoint.LARGEST, price));
    }

    /** Goes on from other prices. */
    public void restartAt(long[] prices) {
        Arrays.setAll(price, job -> clamp(prices[job]));
        Arrays.fill(direction, 0);
        step = FIRST_STEP;
        stalled = 0;
    }

    public long bestValue() {
        return bestValue;
    }

    public boolean hasConverged() {
        return step < SHORTEST_STEP;
    }

    /** Takes the cheapest sequence's cost less prices, and says whether these prices give the best bound so far. */
    public boolean areBestAt(long cheapest) {
        long value = cheapest + Arrays.stream(price).sum();
        boolean best = value > bestValue;
        bestValue = Math.max(bestValue, value);
        step = best ? Math.min(LONGEST_STEP, step * GROWTH) : step;
        if ((double) value > worthwhile) {
            worthwhile = (double) value + gap * LEAST_GAIN;
            stalled = 0;
        }
        stalled++;
        if (stalled == patience) {
            step /= 2;
            stalled = 0;
        }
        return best;
    }

    /** One step, from how often that sequence uses each job, and sized by the distance to a cost that can be reached. */
    public void move(int[] uses, double reachable) {
        double norm = 0;
        boolean eachOnce = true;
        for (int job = 0; job < price.length; job++) {
            eachOnce &= uses[job] == 1;
            direction[job] = 1 - uses[job] + DEFLECTION * direction[job];
            norm += length[job] * direction[job] * direction[job];
        }
        step = eachOnce ? 0 : step;
        gap = reachable - (double) bestValue;
        double distance = step * gap / Math.max(1, norm);
        for (int job = 0; job < price.length; job++) {
            price[job] = clamp(price[job] + (long) (distance * length[job] * direction[job]));
        }
    }
}
