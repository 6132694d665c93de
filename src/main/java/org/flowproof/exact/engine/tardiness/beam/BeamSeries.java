package org.flowproof.exact.engine.tardiness.beam;

import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.MemoryBudget;
import org.flowproof.exact.engine.shared.Workers;

/** Beam searches that each learn their prices from the schedule of the one before: many narrow ones, then wide ones. */
public final class BeamSeries {
    private static final int NARROW_BEAMS = 40;

    private final FlatShop shop;
    private final DelayRates delays;
    private final JobPrices prices;
    private final Workers workers;
    private final MemoryBudget memory;
    private int[] latest;
    private int beams;
    private boolean exhausted;

    /** The first prices come from this order. The caller has taken {@link #bytes} from the budget. */
    public BeamSeries(FlatShop shop, int[] start, Workers workers, MemoryBudget memory) {
        this.shop = shop;
        this.workers = workers;
        this.memory = memory;
        delays = new DelayRates(shop);
        prices = new JobPrices(shop);
        latest = start.clone();
    }

    public static long bytes(FlatShop shop) {
        return JobPrices.bytes(shop) + 4L * Double.BYTES * shop.jobs * (shop.machines + 4);
    }

    /** The width to ask for next, if this many estimated nanoseconds are to be had; 0 if they are too few. */
    public int widthFor(long work) {
        long affordable = Math.max(0, work - work(0)) / PricedBeam.workOfAPath(shop);
        return (int) Math.min(isLearning() ? 1 + beams / 2 : PricedBeam.widest(shop, memory.limit() / 2), affordable);
    }

    /** Whether the next beam is narrow, however much work there is to be had. */
    public boolean isLearning() {
        return beams < NARROW_BEAMS;
    }

    public long work(int width) {
        return prices.work() + PricedBeam.workOfTheTables(shop) + width * PricedBeam.workOfAPath(shop);
    }

    /** Whether no wider beam is possible, or none would keep more. */
    public boolean isExhausted() {
        return exhausted;
    }

    /** Runs a beam, and returns its order. If the memory is not there, it returns the latest one. */
    public int[] run(int width) {
        long bytes = PricedBeam.bytes(shop, width);
        if (!memory.tryKeep(bytes)) {
            exhausted = true;
            return latest.clone();
        }
        try {
            delays.learn(latest);
            prices.update(delays, workers::poll);
            PricedBeam beam = workers.allocate(bytes, () -> new PricedBeam(shop, delays, prices, workers, width));
            latest = beam.run();
            exhausted = !isLearning() && (!beam.wasFilled() || width >= PricedBeam.widest(shop, memory.limit() / 2));
            beams++;
            return latest.clone();
        } finally {
            memory.giveKept(bytes);
        }
    }
}
