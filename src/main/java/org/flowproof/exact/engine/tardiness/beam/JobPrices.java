package org.flowproof.exact.engine.tardiness.beam;

import java.util.Arrays;
import org.flowproof.exact.engine.shared.BestChildren;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.RoughExp;

/**
 * What each job will still cost if a partial schedule leaves it out.
 *
 * <p>At some position a job costs its own tardiness and the {@link DelayRates} for its machine time. The positions are
 * cut into stretches, and each stretch gets the surcharge under which the jobs fill them all evenly (Sinkhorn's
 * method). A job's price is then a soft minimum over the stretches that are still ahead.
 */
final class JobPrices {
    private static final int MOST_STRETCHES = 96;

    /** In units of the mean rate for a mean time. */
    private static final double SOFTNESS = 0.014;

    private static final int STEPS = 10;

    private final FlatShop shop;
    private final int stretches;
    private final double[] surcharge;

    /** By job, then stretch: its cost there, which {@link #update} ends by turning into its price from there on. */
    private final double[][] prices;

    /** By stretch: the jobs, those that suit it best first. */
    private final int[][] bySuitability;

    private boolean settled;

    JobPrices(FlatShop shop) {
        this.shop = shop;
        stretches = Math.min(shop.jobs, MOST_STRETCHES);
        surcharge = new double[stretches];
        prices = new double[shop.jobs][stretches];
        bySuitability = new int[stretches][shop.jobs];
    }

    static long bytes(FlatShop shop) {
        return (Double.BYTES + Integer.BYTES + 1L) * shop.jobs * MOST_STRETCHES;
    }

    /** The estimated nanoseconds of an update. */
    long work() {
        return (long) shop.jobs * stretches * (5 * STEPS + 100 + shop.machines);
    }

    private int stretchOf(int position) {
        return (int) ((long) Math.min(position, shop.jobs - 1) * stretches / shop.jobs);
    }

    private int firstOf(int stretch) {
        return (int) (((long) stretch * shop.jobs + stretches - 1) / stretches);
    }

    /** If the job runs at this position or later. */
    double from(int position, int job) {
        return prices[job][stretchOf(position)];
    }

    int[] bySuitability(int position) {
        return bySuitability[stretchOf(position)];
    }

    void update(DelayRates delays, Runnable poll) {
        double meanRate = 1e-9;
        for (int stretch = 0; stretch < stretches; stretch++) {
            poll.run();
            meanRate += findCosts(delays, stretch) / stretches;
        }
        double softness = SOFTNESS * meanRate * delays.meanTime;
        for (int halvings = settled ? 1 : 8; halvings >= 0; halvings--) {
            for (int step = 0; step < STEPS / 2; step++) {
                poll.run();
                balance(softness * (1 << halvings));
            }
        }
        settled = true;
        long[] keys = new long[shop.jobs];
        for (int stretch = stretches - 1; stretch >= 0; stretch--) {
            poll.run();
            for (int job = 0; job < shop.jobs; job++) {
                double here = prices[job][stretch] + surcharge[stretch];
                double later = stretch + 1 < stretches ? prices[job][stretch + 1] : here;
                keys[job] = BestChildren.key((float) (here - later), job);
                prices[job][stretch] = Math.min(here, later)
                        - softness * StrictMath.log1p(RoughExp.of(-Math.abs(here - later) / softness));
            }
            Arrays.sort(keys);
            Arrays.setAll(bySuitability[stretch], rank -> (int) keys[rank]);
        }
    }

    /** Returns the stretch's rate. */
    private double findCosts(DelayRates delays, int stretch) {
        int position = (firstOf(stretch) + firstOf(stretch + 1) - 1) / 2;
        double[] rates = delays.rates[position + 1];
        double rate = Arrays.stream(rates).sum();
        for (int job = 0; job < shop.jobs; job++) {
            double end = Math.max(delays.ends[position], (double) shop.endAlone(job));
            double cost = (double) shop.weight[job] * delays.tardiness(job, end)
                    + rate * Math.max(0, (double) shop.release[job] - delays.starts[position]);
            for (int machine = 0; machine < shop.machines; machine++) {
                cost += rates[machine] * (double) shop.time[job * shop.machines + machine];
            }
            prices[job][stretch] = cost;
        }
        return rate;
    }

    private void balance(double softness) {
        double[] filling = new double[stretches];
        double[] shares = new double[stretches];
        for (double[] costs : prices) {
            double least = Double.MAX_VALUE;
            for (int stretch = 0; stretch < stretches; stretch++) {
                double cost = costs[stretch] + surcharge[stretch];
                least = cost < least ? cost : least;
            }
            double sum = 0;
            for (int stretch = 0; stretch < stretches; stretch++) {
                shares[stretch] = RoughExp.of((least - costs[stretch] - surcharge[stretch]) * (1 / softness));
                sum += shares[stretch];
            }
            for (int stretch = 0; stretch < stretches; stretch++) {
                filling[stretch] += shares[stretch] * (1 / sum);
            }
        }
        for (int stretch = 0; stretch < stretches; stretch++) {
            surcharge[stretch] +=
                    softness * StrictMath.log(filling[stretch] / (firstOf(stretch + 1) - firstOf(stretch)));
        }
    }
}
