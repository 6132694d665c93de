package org.flowproof.exact.engine.tardiness.bound;

import java.util.Arrays;
import org.flowproof.exact.engine.shared.EnginePart;
import org.flowproof.exact.engine.shared.JobSets;
import org.flowproof.exact.engine.shared.MemoryBudget;
import org.flowproof.exact.engine.shared.Scheduler;
import org.flowproof.exact.engine.shared.Workers;
import org.jspecify.annotations.Nullable;

/**
 * What slot prices overlook at the start of a schedule, found by a search over real starts.
 *
 * <p>A start's <em>excess</em> is its cost, plus the price of each machine's time until it is free, less its jobs' least totals.
 * A further job pays at least its least total in cost and slot prices, so the excess never falls. Hence a set of s jobs costs
 * at least its least totals, less the price of all time, plus the least excess of any start of up to s jobs. The prices
 * let jobs share a slot by halves, which no real start can. With prices that allow for the {@link StartMix}, this recovers most of their gap.
 *
 * <p>The search moves all starts below a ceiling on by one job at a time, and lowers the ceiling when they are too many.
 */
final class StartExcess {
    private static final int WIDEST = 1 << 22;
    private static final int NARROWEST_SHARE = 256;

    private final CoarseShop shop;
    private final FixedPoint scale;
    private final SlotRelaxation slots;
    private final JobTotals plans;
    private final long[] totals;
    private final long haste;
    /** By machine, then time. */
    private long[][] priceUntil = {};

    private final Workers workers;
    private final StartMix met;
    private long ceiling;
    private long work;
    private @Nullable StartTable sets;

    /** {@code plans} are at the prices that {@code slots} has now. The haste is that of {@link PricedSets}. */
    StartExcess(CoarseShop shop, SlotRelaxation slots, JobTotals plans, long haste, Workers workers) {
        this.haste = haste;
        this.shop = shop;
        this.plans = plans;
        totals = withHaste(plans.least, haste, shop);
        this.workers = workers;
        scale = new FixedPoint(shop);
        this.slots = slots;
        met = slots.noStarts();
    }

    /** The jobs' totals if all time on the last machine were dearer by the haste. */
    static long[] withHaste(long[] totals, long haste, CoarseShop shop) {
        long[] raised = new long[shop.jobs];
        Arrays.setAll(raised, job -> totals[job] + haste * shop.time[(job + 1) * shop.machines - 1]);
        return raised;
    }

    private static long bytes(CoarseShop shop, int width) {
        return 2 * StartTable.bytes(width, shop) + (shop.horizon + 1L) * shop.machines * Long.BYTES;
    }

    /** The widest search that this much work pays for, and that fits in a quarter of the free memory. */
    static int widthFor(CoarseShop shop, long work, MemoryBudget memory) {
        return widthUpTo(shop, work / work(shop), memory);
    }

    static int widthUpTo(CoarseShop shop, long wanted, MemoryBudget memory) {
        long orders = 2;
        for (int job = 2; job <= shop.jobs && orders < WIDEST; job++) {
            orders *= job;
        }
        int width = (int) Math.max(0, Math.min(Math.min(WIDEST, orders), wanted));
        while (width > 1 && bytes(shop, width) > memory.unused() / 4) {
            width /= 2;
        }
        return width;
    }

    /** Roughly the nanoseconds that a search takes for each unit of its width. */
    static long work(CoarseShop shop) {
        return shop.jobs * (40 + shop.machines * (12 + 3L * shop.machines));
    }

    /**
     * What a search has found, in fixed point.
     *
     * @param least by the size of a set, from 0 to all jobs: the least excess of any order
     * @param sets if it got as far as sets of this size: those that have a start below the ceiling, each with its least excess
     * @param work its estimated nanoseconds
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Found(long[] least, int size, @Nullable StartTable sets, long work) {
        long of(long[] set, int itsSize) {
            return itsSize == size && sets != null ? Math.max(least[size], sets.leastExcessOf(set)) : least[itsSize];
        }
    }

    /**
     * It finds nothing if the part is off, or the width or the memory too small. The prices are told of the starts that it meets.
     *
     * @param width the most starts of one length to keep
     * @param longest no longer starts are searched
     * @param enough in fixed point, beyond which an excess is of no use
     */
    Found search(int width, int longest, long enough, MemoryBudget memory, Scheduler scheduler) {
        long[] least = new long[shop.jobs + 1];
        if (width > 1 && scheduler.runs(EnginePart.REAL_STARTS) && memory.tryKeep(bytes(shop, width))) {
            try {
                scheduler.run(EnginePart.REAL_STARTS, () -> fill(least, width, longest, enough));
                slots.allowFor(met);
            } finally {
                memory.giveKept(bytes(shop, width));
            }
        }
        return new Found(least, longest, sets, work);
    }

    private void fill(long[] least, int width, int longest, long enough) {
        priceUntil = slots.pricesUntil(haste);
        ceiling = enough;
        int shares = Math.max(1, Math.min(workers.threads(), width / NARROWEST_SHARE));
        StartTable[] starts = new StartTable[shares];
        StartTable[] longer = new StartTable[shares];
        for (int share = 0; share < shares; share++) {
            starts[share] = new StartTable(width / shares, shop);
            longer[share] = new StartTable(width / shares, shop);
        }
        starts[0].clear(ceiling);
        starts[0].offer(new long[JobSets.words(shop.jobs)], new int[shop.machines], 0, 0, 0);
        for (int size = 1; size <= shop.jobs; size++) {
            least[size] = least[size - 1];
            if (size <= longest && least[size] < ceiling) {
                least[size] = Math.max(least[size], lengthen(starts, longer));
                StartTable[] shorter = starts;
                starts = longer;
                longer = shorter;
                for (StartTable table : starts) {
                    met.add(table, size);
                }
                sets = size == longest && least[size] < ceiling ? setsOf(starts) : null;
            }
        }
    }

    /** One start for each set. They all count as ending at 0, so that the least excess dominates. */
    private StartTable setsOf(StartTable[] starts) {
        StartTable all =
                new StartTable(Arrays.stream(starts).mapToInt(StartTable::count).sum() + 1, shop);
        all.clear(ceiling);
        long[] set = new long[JobSets.words(shop.jobs)];
        int[] ends = new int[shop.machines];
        for (StartTable table : starts) {
            for (int start = 0; start < table.count(); start++) {
                if (start % 4096 == 4095) {
                    workers.poll();
                }
                System.arraycopy(table.jobs, start * set.length, set, 0, set.length);
                if (table.excess[start] < ceiling) {
                    all.offer(set, ends, table.excess[start], table.excess[start], 0);
                }
            }
        }
        return all;
    }

    /** Each thread makes the starts of its own share of the sets. Returns the least excess among them. */
    private long lengthen(StartTable[] starts, StartTable[] longer) {
        long all = Arrays.stream(starts).mapToLong(StartTable::count).sum()
                * (4L * shop.jobs + 100 + shop.machines * (20 + 4L * shop.machines));
        work += all;
        workers.forEach(longer.length, all / longer.length, (from, to) -> {
            for (int share = from; share < to; share++) {
                longer[share].clear(ceiling);
                for (StartTable table : starts) {
                    lengthenAll(table, longer[share], share, longer.length);
                }
            }
        });
        long least = ceiling;
        for (StartTable table : longer) {
            ceiling = Math.min(ceiling, table.ceiling());
            least = Math.min(least, table.leastExcess());
        }
        return least;
    }

    private void lengthenAll(StartTable starts, StartTable longer, int share, int shares) {
        int[] ends = new int[shop.machines];
        long[] set = new long[JobSets.words(shop.jobs)];
        for (int start = 0; start < starts.count(); start++) {
            if (start % 256 == 255) {
                workers.poll();
            }
            if (starts.excess[start] < longer.ceiling()) {
                System.arraycopy(starts.jobs, start * set.length, set, 0, set.length);
                lengthenOne(starts, start, set, longer, share, shares, ends);
            }
        }
    }

    /** Adds each job that makes a set of this share. A set's share is the sum of its jobs' numbers, modulo the shares. */
    private void lengthenOne(
            StartTable starts, int start, long[] set, StartTable longer, int share, int shares, int[] ends) {
        long weightLeft = shop.exact.totalWeight;
        long sum = 0;
        for (int word = 0; word < set.length; word++) {
            for (long left = set[word]; left != 0; left &= left - 1) {
                int job = word * JobSets.BITS + Long.numberOfTrailingZeros(left);
                weightLeft -= shop.exact.weight[job];
                sum += job;
            }
        }
        long[] regrets = plans.regretsAt(starts.free[start * ends.length]);
        long room = longer.ceiling() - starts.excess[start];
        for (int job = Math.floorMod(share - sum, shares); job < shop.jobs; job += shares) {
            if (regrets[job] >= room || JobSets.contains(set, 0, job)) {
                continue;
            }
            long cost = shop.append(job, starts.free, start * ends.length, ends);
            long net = starts.net[start] + scale.of(cost) - totals[job];
            long excess = net;
            for (int machine = 0; machine < ends.length; machine++) {
                excess += priceUntil[machine][ends[machine]];
            }
            if (excess < longer.ceiling()) {
                long perTick = scale.atLeast((weightLeft - shop.exact.weight[job]) * shop.tick) + haste;
                JobSets.add(set, 0, job);
                longer.offer(set, ends, net, excess, perTick);
                JobSets.remove(set, 0, job);
            }
        }
    }
}
