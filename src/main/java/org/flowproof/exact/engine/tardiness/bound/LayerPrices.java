package org.flowproof.exact.engine.tardiness.bound;

import org.flowproof.exact.engine.shared.ProofTask;

/** Slot prices that follow the layers of a lattice. They and a narrow search for real starts take turns, and a wide one comes last. */
final class LayerPrices {
    private static final int STAGES = 3;
    private static final int FIRST_STEPS = 120;
    private static final int FIRST_TURNS = 10;
    private static final int TURNS_NEARBY = 4;
    private static final int STEPS_OF_A_TURN = 8;
    private static final int NARROWEST = 250;

    final SlotRelaxation slots;
    private final CoarseShop shop;
    private final ProofTask task;
    private int fittedSize = -1;
    private long owed;
    private long keptBytes;

    LayerPrices(CoarseShop shop, ProofTask task) {
        this.shop = shop;
        this.task = task;
        slots = new SlotRelaxation(shop, task.incumbent.schedule().order());
    }

    /** Adds work to its due, and says whether that pays for a fit to sets of this size. */
    boolean isDueAfter(long work, int size) {
        owed += work;
        return owed >= 2L * turnsFor(size) * (turnWork() + NARROWEST * StartExcess.work(shop));
    }

    private int turnsFor(int size) {
        return size <= fittedSize && size >= fittedSize - 4 ? TURNS_NEARBY : FIRST_TURNS;
    }

    private long turnWork() {
        return STEPS_OF_A_TURN * slots.stepWork() + slots.boundWork();
    }

    /** Spends its due. {@code shares} has for each job the part of the sets that have it. The last result goes out of use. */
    PricedSets fit(double[] shares, int size, long haste) {
        long enough = takeTurns(shares, size, haste, owed / 2);
        JobTotals totals = slots.leastTotals(task.workers);
        StartExcess.Found excess = search(totals, size, haste, owed / 2, enough);
        owed = 0;
        task.memory.giveKept(keptBytes);
        keptBytes = excess.sets() == null ? 0 : excess.sets().bytes();
        if (!task.memory.tryKeep(keptBytes)) {
            keptBytes = 0;
            excess = new StartExcess.Found(excess.least(), size, null, excess.work());
        }
        return new PricedSets(shop, haste, totals.least, excess, slots.priceOfAllTime());
    }

    /** Returns an excess that a search of twice their work will hardly reach. */
    private long takeTurns(double[] shares, int size, long haste, long work) {
        int turns = turnsFor(size);
        if (fittedSize < 0) {
            slots.steerAfresh(job -> shares[job], STAGES, FIRST_STEPS / STAGES, task.workers);
        }
        fittedSize = size;
        long excess = 0;
        for (int turn = 0; turn < turns; turn++) {
            slots.steer(job -> shares[job], STEPS_OF_A_TURN, task.workers);
            excess = search(slots.leastTotals(task.workers), size, haste, work / turns - turnWork(), Long.MAX_VALUE)
                    .least()[size];
        }
        slots.steer(job -> shares[job], STEPS_OF_A_TURN, task.workers);
        return excess / 8 * 9 + new FixedPoint(shop).of(task.incumbent.cost() / 8);
    }

    private StartExcess.Found search(JobTotals totals, int size, long haste, long work, long enough) {
        return new StartExcess(shop, slots, totals, haste, task.workers)
                .search(StartExcess.widthFor(shop, work, task.memory), size, enough, task.memory, task.scheduler);
    }
}
