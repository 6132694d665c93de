package org.flowproof.exact.engine.tardiness.bound;

import java.util.List;
import org.flowproof.exact.engine.shared.EnginePart;
import org.flowproof.exact.engine.shared.JobSets;
import org.flowproof.exact.engine.shared.MemoryBudget;
import org.flowproof.exact.engine.shared.Scheduler;
import org.flowproof.exact.engine.shared.Workers;
import org.jspecify.annotations.Nullable;

/**
 * What slot prices overlook at the start of a schedule, found by a search through the {@link StartLayers}.
 *
 * <p>A start's <em>excess</em> is its cost, plus the price of each machine's time until it is free, less its jobs' least totals.
 * A further job pays at least its least total in cost and slot prices, so the excess never falls. Hence a set of s jobs costs
 * at least its least totals, less the price of all time, plus the least excess of any start of up to s jobs. The prices
 * let jobs share a slot by halves, which no real start can. With prices that allow for the {@link StartMix}, this recovers most of
 * their gap up to about 25 jobs, and ever less beyond.
 */
final class StartExcess {
    private static final int WIDEST = 1 << 22;

    /** Few jobs have few orders, and need no wider search than those or this. */
    private static final int NARROWEST_LIMIT = 2048;

    private final CoarseShop shop;
    private final StartLayers.Terms terms;
    private final Workers workers;
    private long work;
    private @Nullable StartTable sets;

    /** {@code plans} are at the prices that {@code slots} has now. The haste is that of {@link PricedSets}. */
    StartExcess(CoarseShop shop, SlotRelaxation slots, JobTotals plans, long haste, Workers workers) {
        this.shop = shop;
        this.workers = workers;
        terms = new StartLayers.Terms(slots, plans, haste, false);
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
        int width = (int) Math.max(0, Math.min(Math.min(WIDEST, Math.max(NARROWEST_LIMIT, orders)), wanted));
        while (width > 1 && StartLayers.bytes(shop, width) > memory.unused() / 4) {
            width /= 2;
        }
        return width;
    }

    /** Roughly the nanoseconds that a search takes for each unit of its width. About half of its layers are full. */
    static long work(CoarseShop shop) {
        return shop.jobs * StartLayers.startWork(shop) / 2;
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
        if (width > 1 && scheduler.runs(EnginePart.REAL_STARTS) && memory.tryKeep(StartLayers.bytes(shop, width))) {
            try {
                scheduler.run(EnginePart.REAL_STARTS, () -> fill(least, width, longest, enough));
            } finally {
                memory.giveKept(StartLayers.bytes(shop, width));
            }
        }
        return new Found(least, longest, sets, work);
    }

    private void fill(long[] least, int width, int longest, long enough) {
        StartLayers layers = new StartLayers(shop, terms, width, enough, workers);
        StartMix met = terms.slots().noStarts();
        layers.add(new long[JobSets.words(shop.jobs)], new int[shop.machines], 0);
        for (int size = 1; size <= shop.jobs; size++) {
            least[size] = least[size - 1];
            if (size <= longest && least[size] < layers.ceiling()) {
                layers.lengthen();
                least[size] = Math.max(least[size], layers.leastExcess());
                for (StartTable table : layers.tables()) {
                    met.add(table, size);
                }
                sets = size == longest && least[size] < layers.ceiling()
                        ? setsOf(layers.tables(), layers.ceiling())
                        : null;
            }
        }
        work = layers.work();
        terms.slots().allowFor(met);
    }

    /** One start for each set. They all count as ending at 0, so that the least excess dominates. */
    private StartTable setsOf(List<StartTable> starts, long ceiling) {
        StartTable all =
                new StartTable(starts.stream().mapToInt(StartTable::count).sum() + 1, shop);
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
}
