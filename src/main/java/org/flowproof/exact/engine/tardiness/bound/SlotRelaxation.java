package org.flowproof.exact.engine.tardiness.bound;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.Workers;
import org.flowproof.shop.Branchless;

/**
 * A Lagrangian bound that sees all machines at once: on a whole large instance, or on sets as a {@link PricedSets}.
 *
 * <p>Machine time has a price for each slot, and each job alone picks the waits that make its slot cost plus
 * its tardiness least. In a real schedule no time is paid for twice, so the jobs' slot costs are at most the price of all
 * slots: the jobs' least totals, less that price, are a bound. It is integral. Floating point only steers the prices, in
 * stages whose {@link SoftPlans} get ever sharper and have ever more slots.
 */
public final class SlotRelaxation {
    private static final int FIRST_SLOTS = 128;

    /** As a share of what it costs to delay a late job by an operation. */
    private static final double FIRST_SOFTNESS = 0.3;

    private static final double SHARPENING = 3;

    /** The most cells of operations and waits that a step, and that the check of its bound, should visit. */
    private static final long STEP_CELLS = 4_000_000;

    private static final long CHECK_CELLS = 20_000_000;

    /** The weight of the last search in the mix of starts. */
    private static final double NEWEST_STARTS = 0.3;

    private final CoarseShop shop;
    private final FixedPoint scale;
    private final int machines;
    private final int pricedUntil;
    private SlotGrid grid;
    private BoundedAscent ascent;
    private StartMix starts;
    private int wantedSlots = FIRST_SLOTS;
    private int stage;
    private double softness;

    /** These two are by machine, then slot: the whole price of a tick, and the price of all time before. */
    private long[][] tickPrice = {};

    private long[][] priceBefore = {};

    public SlotRelaxation(CoarseShop shop, int[] goodOrder) {
        this.shop = shop;
        scale = new FixedPoint(shop);
        machines = shop.machines;
        int[] free = new int[machines];
        Arrays.stream(goodOrder).forEach(job -> shop.append(job, free, 0, free));
        pricedUntil = free[machines - 1];
        double usualWeight = StrictMath.exp(Arrays.stream(shop.exact.weight)
                .filter(weight -> weight > 0)
                .mapToDouble(weight -> StrictMath.log((double) weight))
                .average()
                .orElse(0));
        softness = FIRST_SOFTNESS * usualWeight * shop.exact.typicalTime();
        grid = new SlotGrid(shop, pricedUntil, wantedSlots);
        starts = new StartMix(shop, grid);
        restartAt(new double[machines * grid.slots]);
    }

    private void restartAt(double[] prices) {
        double length = Math.max(1, shop.meanTime());
        ascent = new BoundedAscent(prices, grid.slots, softness / length / (1 << grid.bits) / grid.slots);
        roundPrices();
    }

    private static int mostSlots(CoarseShop shop) {
        return (int) Math.max(2 * FIRST_SLOTS, Math.min(6L * shop.jobs, STEP_CELLS / shop.time.length));
    }

    public static long bytes(CoarseShop shop, int threads) {
        int slots = Math.min(shop.horizon + 1, mostSlots(shop));
        long waits = Math.max(2L * slots, Math.min(shop.horizon, CHECK_CELLS / shop.time.length)) + 4;
        return Long.BYTES * (threads * waits + (2L * shop.machines + shop.jobs) * (slots + 4))
                + BoundedAscent.bytes((long) shop.machines * slots)
                + SoftPlans.bytes(shop, slots);
    }

    /** Roughly the nanoseconds of a step, before there is one. */
    static long roughStepWork(CoarseShop shop) {
        return 1200L * shop.time.length;
    }

    /** Roughly the nanoseconds of a step. */
    long stepWork() {
        return SoftPlans.work(shop, grid) + BoundedAscent.stepWork((long) machines * grid.slots);
    }

    /** Roughly the nanoseconds of {@link #leastTotals(Workers)}. */
    long boundWork() {
        return (checkStride() == 1 ? 3L : 10L) * shop.time.length * (pricedUntil / checkStride() + 1);
    }

    private int checkStride() {
        return (int)
                Math.min(Math.max(1, 1 << grid.bits >> 1), 1 + (long) pricedUntil * shop.time.length / CHECK_CELLS);
    }

    /** Goes on to the next stage. */
    void sharpen() {
        softness /= SHARPENING;
        // Release dates make prices change fast, and on one machine slots are cheap. Elsewhere more of them mostly cost
        // steps.
        boolean doubles = shop.exact.hasReleases || machines == 1 || stage % 4 == 0;
        stage++;
        wantedSlots = Math.min(mostSlots(shop), doubles ? 2 * wantedSlots : wantedSlots);
        SlotGrid coarser = grid;
        grid = new SlotGrid(shop, pricedUntil, wantedSlots);
        if (grid.bits < coarser.bits) {
            restartAt(grid.spread(coarser, ascent.point()));
            starts = starts.on(shop, grid);
        }
    }

    /** Takes about so many steps towards the best prices for so much of each job. */
    void steer(IntToDoubleFunction share, long steps, Workers workers) {
        double[] shares = new double[shop.jobs];
        Arrays.setAll(shares, job -> share.applyAsDouble(job) * starts.leftOfJob(job));
        ascent.climb(new SoftPlans(shop, grid, shares, starts, softness, workers), steps);
        roundPrices();
    }

    /** From the first stage through so many, with so many steps in each. */
    void steerAfresh(IntToDoubleFunction share, int stages, long steps, Workers workers) {
        for (int stage = 0; stage < stages; stage++) {
            if (stage > 0) {
                sharpen();
            }
            steer(share, steps, workers);
        }
    }

    /** For a search to fill. */
    StartMix noStarts() {
        return new StartMix(shop, grid);
    }

    /** From now on it steers for what these starts leave, and those that it was told of before. */
    void allowFor(StartMix found) {
        starts.moveTowards(found, NEWEST_STARTS);
    }

    /** The mean time that those starts leave the last machine idle. */
    int idleOfStarts() {
        return starts.idleOfTheLastMachine(shop);
    }

    private void roundPrices() {
        tickPrice = new long[machines][grid.slots + 1];
        priceBefore = new long[machines][grid.slots + 1];
        for (int machine = 0; machine < machines; machine++) {
            for (int slot = 0; slot < grid.slots; slot++) {
                tickPrice[machine][slot] = toPrice(ascent.point()[machine * grid.slots + slot]);
                priceBefore[machine][slot + 1] = priceBefore[machine][slot] + (tickPrice[machine][slot] << grid.bits);
            }
        }
    }

    /** A cost for a tick in fixed point, and so low that the price of all time cannot overflow. */
    long toPrice(double cost) {
        return (long) Math.max(0, Math.min(256.0 * FixedPoint.LARGEST / (shop.horizon + 1), scale.roughly(cost)));
    }

    /** The price of all time on all machines, in fixed point. */
    long priceOfAllTime() {
        return Arrays.stream(priceBefore).mapToLong(row -> row[grid.slots]).sum();
    }

    /** The bound on all jobs, in fixed point, from their totals at the present prices. */
    long boundFrom(JobTotals totals) {
        return Arrays.stream(totals.least).sum() - priceOfAllTime();
    }

    /** In fixed point. */
    long priceUntil(int machine, int time) {
        return priceOfFirst(machine, Math.max(0, time - grid.origin[machine]));
    }

    /** The same by machine and then time up to the latest, with so much more for each tick of the last machine. */
    long[][] pricesUntil(int latest, long haste) {
        long[][] prices = new long[machines][latest + 1];
        for (int machine = 0; machine < machines; machine++) {
            long rate = machine == machines - 1 ? haste : 0;
            for (int time = 0; time <= latest; time++) {
                prices[machine][time] = priceUntil(machine, time) + rate * time;
            }
        }
        return prices;
    }

    private long priceOfFirst(int machine, int ticks) {
        int slot = Math.min(grid.slots, ticks >> grid.bits);
        return priceBefore[machine][slot] + (ticks & ((1 << grid.bits) - 1)) * tickPrice[machine][slot];
    }

    JobTotals leastTotals(Workers workers) {
        return leastTotals(checkStride(), workers);
    }

    /** Waits that lie within one stride count as equal, and each operation takes the cheapest of them. */
    JobTotals leastTotals(int stride, Workers workers) {
        JobTotals totals = new JobTotals(shop.jobs, grid);
        int within = Math.min(stride, 1 << grid.bits);
        workers.forEach(shop.jobs, boundWork() / shop.jobs, (from, to) -> {
            for (int job = from; job < to; job++) {
                totals.set(job, shop.release[job], within, totalsByWait(job, within));
            }
        });
        return totals;
    }

    /** For each number of strides: the job's least total if it waits so long before its first machine. */
    private long[] totalsByWait(int job, int stride) {
        long[] least = new long[grid.waits(job, stride)];
        int alone = shop.release[job] + shop.through[(job + 1) * machines - 1];
        Arrays.setAll(least, wait -> scale.of(shop.cost(job, Math.min(shop.horizon, alone + wait * stride))));
        for (int machine = machines - 1; machine >= 0; machine--) {
            int length = shop.time[job * machines + machine];
            int head = shop.head(job, machine) - grid.origin[machine];
            long later = FlatShop.DEAD;
            for (int wait = least.length - 1; wait >= 0; wait--) {
                int start = head + wait * stride;
                later = Branchless.min(later, least[wait]);
                least[wait] = later
                        + (stride == 1
                                ? slotCost(machine, start, length)
                                : leastSlotCost(machine, start, length, stride - 1));
            }
        }
        return least;
    }

    /** The start counts from the machine's first slot. */
    private long slotCost(int machine, int start, int length) {
        return priceOfFirst(machine, start + length) - priceOfFirst(machine, start);
    }

    /** The slot cost is linear in the start, but for where the start or the end passes into another slot. */
    private long leastSlotCost(int machine, int start, int length, int leeway) {
        int within = (1 << grid.bits) - 1;
        long atTheEnds = Branchless.min(slotCost(machine, start, length), slotCost(machine, start + leeway, length));
        return Branchless.min(
                atTheEnds,
                Branchless.min(
                        slotCost(machine, start + Math.min(leeway, -start & within), length),
                        slotCost(machine, start + Math.min(leeway, -(start + length) & within), length)));
    }
}
