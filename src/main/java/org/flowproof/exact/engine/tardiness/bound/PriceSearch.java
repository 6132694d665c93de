package org.flowproof.exact.engine.tardiness.bound;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.exact.engine.shared.Workers;

/** Shares work among the {@link MachineRelaxation}s of all machines, and picks the best. */
final class PriceSearch {
    /** Further machines hardly ever give a set its best bound, and each costs a look-up for every edge. */
    private static final int MACHINES_USED = 4;

    private static final int SLOT_STEPS = 300;
    private static final int SLOT_STAGES = 5;

    private final CoarseShop shop;
    private final Incumbent incumbent;
    private final Workers workers;

    /** Best first. */
    private final List<MachineRelaxation> relaxations = new ArrayList<>();

    private long workForSlotPrices;

    PriceSearch(CoarseShop shop, Incumbent incumbent, Workers workers) {
        this.shop = shop;
        this.incumbent = incumbent;
        this.workers = workers;
        workForSlotPrices = shop.machines == 1 ? SLOT_STEPS * SlotRelaxation.roughStepWork(shop) / 2 : Long.MAX_VALUE;
        for (int machine = 0; machine < shop.machines; machine++) {
            workers.poll();
            relaxations.add(
                    new MachineRelaxation(shop, machine, incumbent.schedule().order()));
        }
    }

    static long bytes(CoarseShop shop) {
        return shop.machines * MachineRelaxation.bytes(shop) + (shop.machines == 1 ? SlotRelaxation.bytes(shop, 2) : 0);
    }

    /** Roughly the nanoseconds of one step on one machine. */
    static long stepWork(CoarseShop shop) {
        return 2L * shop.jobs * (long) (shop.meanTime() * shop.jobs + 16);
    }

    boolean hasConverged() {
        return relaxations.stream().allMatch(MachineRelaxation::hasConverged);
    }

    /** The machine in place r gets a share of the work in proportion to 1 / r. */
    void improve(long allWork) {
        boolean restarts = allWork > workForSlotPrices;
        long work = restarts ? allWork - workForSlotPrices : allWork;
        if (restarts) {
            restartAtSlotPrices();
        }
        List<MachineRelaxation> open =
                relaxations.stream().filter(one -> !one.hasConverged()).toList();
        long knownCost = incumbent.cost();
        double shares = Math.log(open.size()) + 1;
        long stepWork = stepWork(shop);
        workers.forEach(open.size(), work / open.size(), (from, to) -> {
            for (int rank = from; rank < to; rank++) {
                MachineRelaxation relaxation = open.get(rank);
                long left = 1 + (long) ((double) work / shares / (rank + 1));
                for (; left > 0 && !relaxation.hasConverged(); left -= stepWork) {
                    workers.poll();
                    relaxation.improve(knownCost, workers::poll);
                    incumbent.raiseBound(relaxation.best().boundOfAllJobs());
                }
            }
        });
        relaxations.sort(Comparator.comparingLong(MachineRelaxation::bestValue).reversed());
    }

    /** Subgradient steps on job prices zigzag for long. Prices of time converge sooner, and give those of the jobs. */
    private void restartAtSlotPrices() {
        SlotRelaxation slots = new SlotRelaxation(shop, incumbent.schedule().order());
        slots.steerAfresh(job -> 1, SLOT_STAGES, SLOT_STEPS / SLOT_STAGES, workers);
        workForSlotPrices = Long.MAX_VALUE;
        relaxations.get(0).restartAt(slots.leastTotals(workers).least);
    }

    /** Needs one call of {@link #improve} before. */
    List<MachinePrices> best() {
        return relaxations.stream()
                .limit(MACHINES_USED)
                .map(MachineRelaxation::best)
                .toList();
    }
}
