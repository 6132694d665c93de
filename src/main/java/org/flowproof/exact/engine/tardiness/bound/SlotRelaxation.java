package org.flowproof.exact.engine.tardiness.bound;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.flowproof.exact.engine.shared.Workers;
import org.flowproof.shop.Schedule;

/**
 * A Lagrangian bound on the whole instance that sees all machines at once, for instances beyond proof range.
 *
 * <p>Machine time is rented out at a price for each slot, and each job alone picks the waits that make its rent plus
 * its tardiness least. In a real schedule no time is rented twice, so the jobs' rents are at most the price of all
 * slots: the jobs' least totals, less that price, are a bound. Floating point only steers the prices, by rounds of Adam
 * steps that shrink to nothing; the bound is integral.
 */
public final class SlotRelaxation {
    private static final int[] ROUNDS = {150, 400, 1000, 2500};
    private static final int SLOTS = 160;

    private final CoarseShop shop;
    private final FixedPoint scale;
    private final int machines;

    /** Time from here on is free, so no job gains by waiting longer. */
    private final int pricedUntil;

    private final int slotLength;
    private final double firstStep;

    /** These three are by machine, then slot. The last two are running means of overuse and of its square. */
    private final double[] price;

    private final double[] trend;
    private final double[] spread;

    /** By machine, then tick: the rent of all time before. */
    private final long[][] rentBefore;

    /** By job, then machine: how long the job has waited in all when it starts there. */
    private final int[] waited;

    private final long[] totals;
    private final Queue<long[][]> scratch = new ConcurrentLinkedQueue<>();
    private int round;
    private int stepInRound;
    private int steps;

    public SlotRelaxation(CoarseShop shop, Schedule good) {
        this.shop = shop;
        scale = new FixedPoint(shop);
        machines = shop.machines;
        int[] free = new int[machines];
        double lateWeight = 0;
        for (int job : good.order()) {
            lateWeight += shop.append(job, free, 0, free) > 0 ? (double) shop.exact.weight[job] : 0;
        }
        slotLength = free[machines - 1] / SLOTS + 1;
        pricedUntil = slotLength * SLOTS;
        firstStep = scale.roughly(0.4 * lateWeight * (double) shop.tick / machines);
        price = new double[machines * SLOTS];
        trend = new double[price.length];
        spread = new double[price.length];
        rentBefore = new long[machines][pricedUntil + shop.horizon + 1];
        waited = new int[shop.jobs * machines];
        totals = new long[shop.jobs];
    }

    public static long bytes(CoarseShop shop, int threads) {
        return (2L + threads) * (shop.machines + 1) * (shop.horizon + 4L * SLOTS) * Long.BYTES;
    }

    /** Roughly the nanoseconds of a step. */
    public static long work(CoarseShop shop) {
        return (long) shop.jobs * shop.machines * (shop.horizon + SLOTS);
    }

    public boolean hasConverged() {
        return round == ROUNDS.length;
    }

    /** Returns the bound at the present prices, and moves them. */
    public long step(Workers workers) {
        long value = -addUpRents();
        workers.forEach(shop.jobs, work(shop) / shop.jobs, (from, to) -> {
            long[][] idle = scratch.poll();
            long[][] least = idle != null ? idle : new long[machines + 1][pricedUntil + 1];
            for (int job = from; job < to; job++) {
                totals[job] = plan(job, least);
            }
            scratch.add(least);
        });
        movePrices(countOveruse());
        return scale.toBound(value + Arrays.stream(totals).sum());
    }

    private long addUpRents() {
        long all = 0;
        for (int machine = 0; machine < machines; machine++) {
            long[] rent = rentBefore[machine];
            for (int slot = 0, tick = 0; slot < SLOTS; slot++) {
                for (int i = 0; i < slotLength; i++, tick++) {
                    rent[tick + 1] = rent[tick] + (long) price[machine * SLOTS + slot];
                }
            }
            Arrays.fill(rent, pricedUntil, rent.length, rent[pricedUntil]);
            all += rent[pricedUntil];
        }
        return all;
    }

    /** Row k + 1 of {@code least} is the least rent on machines up to k, having waited at most so long. */
    private long plan(int job, long[][] least) {
        for (int machine = 0; machine < machines; machine++) {
            long[] before = least[machine];
            long[] after = least[machine + 1];
            long[] rent = rentBefore[machine];
            int start = shop.head(job, machine);
            int end = start + shop.time[job * machines + machine];
            long best = Long.MAX_VALUE;
            for (int wait = 0; wait <= pricedUntil; wait++) {
                best = Math.min(best, before[wait] + rent[end + wait] - rent[start + wait]);
                after[wait] = best;
            }
        }
        int alone = shop.release[job] + shop.through[(job + 1) * machines - 1];
        long total = Long.MAX_VALUE;
        int wait = 0;
        for (int tried = 0; tried <= pricedUntil; tried++) {
            long cost = least[machines][tried] + scale.of(shop.cost(job, Math.min(shop.horizon, alone + tried)));
            wait = cost < total ? tried : wait;
            total = Math.min(total, cost);
        }
        for (int machine = machines - 1; machine >= 0; machine--) {
            while (wait > 0 && least[machine + 1][wait - 1] == least[machine + 1][wait]) {
                wait--;
            }
            waited[job * machines + machine] = wait;
        }
        return total;
    }

    private int[] countOveruse() {
        int[] overuse = new int[price.length];
        Arrays.fill(overuse, -slotLength);
        for (int operation = 0; operation < waited.length; operation++) {
            int machine = operation % machines;
            int start = shop.head(operation / machines, machine) + waited[operation];
            int end = Math.min(pricedUntil, start + shop.time[operation]);
            for (int slot = start / slotLength; slot * slotLength < end; slot++) {
                overuse[machine * SLOTS + slot] +=
                        Math.min(end, (slot + 1) * slotLength) - Math.max(start, slot * slotLength);
            }
        }
        return overuse;
    }

    private void movePrices(int[] overuse) {
        double step = firstStep / (1 << round) * (1 - stepInRound / (double) ROUNDS[round]);
        double warmedUp = 1 - Math.pow(0.99, ++steps);
        double highest = 256.0 * FixedPoint.LARGEST / pricedUntil;
        for (int i = 0; i < price.length; i++) {
            trend[i] += 0.1 * (overuse[i] - trend[i]);
            spread[i] += 0.01 * ((double) overuse[i] * overuse[i] - spread[i]);
            price[i] =
                    Math.max(0, Math.min(highest, price[i] + step * trend[i] / Math.sqrt(spread[i] / warmedUp + 1e-9)));
        }
        if (++stepInRound == ROUNDS[round]) {
            stepInRound = 0;
            round++;
        }
    }
}
