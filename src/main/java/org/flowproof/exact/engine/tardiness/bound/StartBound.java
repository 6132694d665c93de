package org.flowproof.exact.engine.tardiness.bound;

import java.util.Arrays;
import org.flowproof.exact.engine.shared.MemoryBudget;
import org.flowproof.exact.engine.shared.Workers;

/**
 * Raises the bound of slot prices that are at rest, by the {@link StartExcess} of all jobs. Every schedule begins with
 * some real start, so it costs at least the prices' bound plus the least excess. A wider search finds a higher one.
 */
public final class StartBound {
    private final CoarseShop shop;
    private final SlotRelaxation slots;
    private final MemoryBudget memory;
    private int lastWidth;
    private long owed;
    private boolean widest;

    public StartBound(CoarseShop shop, SlotRelaxation slots, MemoryBudget memory) {
        this.shop = shop;
        this.slots = slots;
        this.memory = memory;
    }

    /** False once more work would buy no wider search. */
    public boolean canGoOn() {
        return !widest;
    }

    /** Adds work to its due, and searches if that pays for half as much width again. Otherwise it returns 0. */
    public long improve(long work, long knownCost, Workers workers) {
        owed += work;
        if (owed / StartExcess.work(shop) < Math.max(2, lastWidth * 3L / 2)) {
            return 0;
        }
        int width = StartExcess.widthFor(shop, owed, memory);
        owed = 0;
        widest = width <= Math.max(1, lastWidth);
        if (widest) {
            return 0;
        }
        lastWidth = width;
        long[] totals = slots.leastTotals(workers);
        long priced = Arrays.stream(totals).sum() - slots.addUpRents();
        long bytes = StartExcess.bytes(shop, width);
        if (!memory.tryKeep(bytes)) {
            return 0;
        }
        try {
            long[] excess = new StartExcess(shop, slots, totals, workers).leastBySize(width, shop.jobs, knownCost);
            return new FixedPoint(shop).toBound(priced + excess[shop.jobs]);
        } finally {
            memory.giveKept(bytes);
        }
    }
}
