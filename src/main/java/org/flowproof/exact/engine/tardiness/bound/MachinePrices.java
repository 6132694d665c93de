package org.flowproof.exact.engine.tardiness.bound;

/**
 * A Lagrangian bound from one machine, for every set of jobs that runs first. {@link MachineRelaxation} finds it.
 *
 * <p>Any order of a set is one of the sequences that fill the set's load. So its cost, less its jobs' prices, is at
 * least that of the cheapest such sequence, whatever the prices are.
 */
public final class MachinePrices {
    private final int machine;
    private final long[] prices;
    private final long[] cheapest;
    private final FixedPoint scale;

    /** {@code cheapest} has, for each load, the least cost less prices of a sequence that fills it. */
    MachinePrices(int machine, long[] prices, long[] cheapest, FixedPoint scale) {
        this.machine = machine;
        this.prices = prices;
        this.cheapest = cheapest;
        this.scale = scale;
    }

    public int machine() {
        return machine;
    }

    public long price(int job) {
        return prices[job];
    }

    /** The price in units of which {@link #wholeScale} make one of cost. */
    public long wholePrice(int job) {
        return prices[job] << scale.droppedBits;
    }

    public long wholeScale() {
        return 1L << scale.fractionBits;
    }

    /** For a set with this load and this sum of prices. */
    long bound(int load, long priceSum) {
        return scale.toBound(cheapest[load] + priceSum);
    }

    long boundOfAllJobs() {
        long sum = 0;
        for (long price : prices) {
            sum += price;
        }
        return bound(cheapest.length - 1, sum);
    }
}
