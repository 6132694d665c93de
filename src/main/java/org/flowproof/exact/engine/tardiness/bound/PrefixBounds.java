package org.flowproof.exact.engine.tardiness.bound;

import java.util.Arrays;
import java.util.List;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.exact.engine.shared.MemoryBudget;
import org.flowproof.exact.engine.shared.Workers;
import org.jspecify.annotations.Nullable;

/** The best prefix bound so far, and the ways to buy a better one: machine prices and a larger subset table. */
public final class PrefixBounds {
    /** With more, a table lacks too many of them to be worth its work beside slot prices. */
    private static final int MOST_JOBS_FOR_A_TABLE = 28;
    /** With no more, a table of all of them is soon there, and slot prices add nothing to it. */
    private static final int FEW_JOBS = 22;

    private final CoarseShop shop;
    private final Incumbent incumbent;
    private final Workers workers;
    private final MemoryBudget memory;
    private final boolean tablesAllowed;

    private @Nullable LoadBound loads;
    private @Nullable PriceSearch prices;
    private @Nullable SubsetTable table;
    private @Nullable PrefixBound best;
    private int[] byImportance = {};
    private long priceWork;

    public PrefixBounds(
            CoarseShop shop, Incumbent incumbent, Workers workers, MemoryBudget memory, boolean tablesAllowed) {
        this.tablesAllowed = tablesAllowed && shop.jobs <= MOST_JOBS_FOR_A_TABLE;
        this.shop = shop;
        this.incumbent = incumbent;
        this.workers = workers;
        this.memory = memory;
    }

    public PrefixBound best() {
        if (best == null) {
            loads = loads == null ? new LoadBound(shop, List.of()) : loads;
            best = table == null ? loads : new TableBound(shop, table, loads);
        }
        return best;
    }

    /** Brings the work spent on prices up to this, in steps that are each worth the switch. */
    public void improvePrices(long totalWork) {
        long work = totalWork - priceWork;
        long step = PriceSearch.stepWork(shop);
        boolean tableIsCheaper =
                shop.jobs < 30 && SubsetTable.work(shop.jobs, shop.machines) < 100 * step * shop.machines;
        if (work <= Math.max(priceWork / 2, 4 * step)
                || (tablesAllowed && tableIsCheaper)
                || tableSize() == shop.jobs) {
            return;
        }
        if (prices == null && memory.trySpare(PriceSearch.bytes(shop))) {
            prices = new PriceSearch(shop, incumbent, workers);
        }
        if (prices != null && !prices.hasConverged()) {
            priceWork = totalWork;
            prices.improve(work);
            loads = new LoadBound(shop, prices.best());
            best = null;
        }
    }

    /** Whether those of a {@link SlotPriceFitter} would add nothing. One machine has its own prices. */
    public boolean needNoSlotPrices() {
        return OneMachineRules.applyTo(shop.exact) || (tablesAllowed && shop.jobs <= FEW_JOBS);
    }

    public List<MachinePrices> bestPrices() {
        return prices == null ? List.of() : prices.best();
    }

    private int tableSize() {
        return table == null ? 0 : table.jobs.length;
    }

    /** Grows the table as far as this much work in all pays for, if it then covers about as many jobs as the sets have. */
    public void growTable(long totalWork, int setSize) {
        int size = tableSize();
        while (tablesAllowed
                && size < shop.jobs
                && SubsetTable.isPossible(size + 1, shop.machines)
                && SubsetTable.work(size + 1, shop.machines) <= totalWork
                && SubsetTable.bytes(size + 1, shop.machines) <= memory.limit() / 4) {
            size++;
        }
        long oldBytes = table == null ? 0 : SubsetTable.bytes(tableSize(), shop.machines);
        if (size > tableSize() && size >= setSize && memory.trySpare(SubsetTable.bytes(size, shop.machines))) {
            byImportance = table == null ? jobsByImportance() : byImportance;
            table = (table == null ? new SubsetTable(shop) : table).grownTo(Arrays.copyOf(byImportance, size), workers);
            memory.giveKept(oldBytes);
            best = null;
            incumbent.raiseBound(table.cost((1 << size) - 1));
        }
    }

    /** A table loses least by lacking the jobs that are light and that a good schedule runs late. */
    public int[] jobsByImportance() {
        int[] order = incumbent.schedule().order();
        double meanWeight = Math.max(1, shop.exact.totalWeight) / (double) shop.jobs;
        long[] keyed = new long[shop.jobs];
        for (int position = 0; position < shop.jobs; position++) {
            double unimportance = position - (double) shop.jobs * shop.exact.weight[order[position]] / meanWeight;
            keyed[position] = Math.round(unimportance) * shop.jobs + position;
        }
        Arrays.sort(keyed);

        int[] jobs = new int[shop.jobs];
        for (int rank = 0; rank < shop.jobs; rank++) {
            jobs[rank] = order[Math.floorMod(keyed[rank], shop.jobs)];
        }
        return jobs;
    }
}
