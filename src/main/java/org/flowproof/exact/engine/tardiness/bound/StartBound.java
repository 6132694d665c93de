package org.flowproof.exact.engine.tardiness.bound;

import java.util.Arrays;
import org.flowproof.exact.engine.shared.EnginePart;
import org.flowproof.exact.engine.shared.ProofTask;

/**
 * A bound on a whole large instance: that of slot prices, plus the {@link StartExcess} of all jobs. Every schedule begins with some
 * real start, so it costs at least the prices' bound plus the least excess. The prices and ever wider searches for starts take turns.
 */
public final class StartBound {
    /** The turns after which the prices go on to their next stage, and those after which they have about settled. */
    private static final int[] STAGE_ENDS = {4, 10, 20, 36, 100};

    private static final int SETTLING = 60;

    private static final int STEPS_OF_A_TURN = 12;

    /** A search gets this part of all work so far. */
    private static final int SEARCHES_OF_A_DOUBLING = 12;

    private final CoarseShop shop;
    private final SlotRelaxation slots;
    private final ProofTask task;
    private long best;
    private int turns;
    private long owed;
    private long spent;
    private long sinceSearch;

    /** For each unit of its width, of the last search. */
    private long searchWork;

    /** The searches that more work would not have made wider. */
    private int widest;

    /** It raises the incumbent's bound as it goes. */
    public StartBound(CoarseShop shop, SlotRelaxation slots, ProofTask task) {
        this.shop = shop;
        this.slots = slots;
        this.task = task;
        searchWork = StartExcess.work(shop);
    }

    public long bound() {
        return best;
    }

    /** Whether little more is to be had from the prices alone. */
    public boolean hasSettled() {
        return turns >= SETTLING;
    }

    /** False once the prices have settled on the widest searches that there can be. */
    public boolean canGoOn() {
        return !hasSettled() || widest < SEARCHES_OF_A_DOUBLING;
    }

    public void improve(long work) {
        owed += work;
        while (canGoOn() && owed > 0) {
            long steps = STEPS_OF_A_TURN * slots.stepWork();
            slots.steer(job -> 1, STEPS_OF_A_TURN, task.workers);
            pay(steps);
            sinceSearch += steps;
            boolean endsAStage = Arrays.binarySearch(STAGE_ENDS, ++turns) >= 0;
            if (endsAStage || sinceSearch >= slots.boundWork()) {
                sinceSearch = 0;
                search();
            }
            if (endsAStage) {
                slots.sharpen();
            }
        }
    }

    private void search() {
        long wanted = spent / SEARCHES_OF_A_DOUBLING / searchWork;
        int width = task.runs(EnginePart.REAL_STARTS) ? StartExcess.widthUpTo(shop, wanted, task.memory) : 0;
        StartExcess.Found found = raise(width);
        widest += width < wanted || found.sets() != null ? 1 : 0;
        searchWork = width < 2 ? searchWork : (searchWork + found.work() / width) / 2 + 1;
        pay(slots.boundWork() + found.work());
    }

    private void pay(long work) {
        owed -= work;
        spent += work;
    }

    /** The totals are computed afresh, since they hold only with the sums of the same prices. Width 0 means no search. */
    StartExcess.Found raise(int width) {
        JobTotals totals = slots.leastTotals(task.workers);
        long priced = slots.boundFrom(totals);
        report(priced, EnginePart.SLOT_PRICES);
        StartExcess.Found excess = new StartExcess(shop, slots, totals, 0, task.workers)
                .search(width, shop.jobs, Long.MAX_VALUE, task.memory, task.scheduler);
        report(priced + excess.least()[shop.jobs], EnginePart.REAL_STARTS);
        return excess;
    }

    private void report(long inFixedPoint, EnginePart by) {
        best = Math.max(best, new FixedPoint(shop).toBound(inFixedPoint));
        task.incumbent.raiseBound(best, by);
    }
}
