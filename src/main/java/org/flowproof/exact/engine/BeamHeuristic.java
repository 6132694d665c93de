package org.flowproof.exact.engine;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.engine.makespan.beam.BeamPass;
import org.flowproof.exact.engine.makespan.beam.BeamShape;
import org.flowproof.exact.engine.makespan.beam.BeamStart;
import org.flowproof.exact.engine.makespan.node.TwoEndedShop;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.exact.engine.shared.MemoryBudget;
import org.flowproof.exact.engine.shared.StopCheck;
import org.flowproof.exact.engine.shared.Workers;
import org.flowproof.exact.engine.tardiness.beam.BeamSeries;
import org.flowproof.heuristic.Budget;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Schedule;

/** The method {@code beam}: the beam search of the objective's engine alone, on one thread and ever wider. */
public final class BeamHeuristic {
    private static final long CHUNK_WORK = 300_000;

    private final Budget budget;
    private final Incumbent best;
    private final Workers workers;
    private final MemoryBudget memory;
    private final Instance instance;

    private BeamHeuristic(Budget budget, Incumbent best, Workers workers, MemoryBudget memory) {
        this.budget = budget;
        this.best = best;
        this.workers = workers;
        this.memory = memory;
        instance = best.schedule().instance();
    }

    /**
     * Runs until the budget is spent, or a wider beam would keep no more or not fit in memory. A move is one partial
     * schedule that a beam has room for. The options give the memory and the listener.
     */
    public static Schedule improve(Schedule start, SolveOptions options, Budget budget, BooleanSupplier stop) {
        Incumbent best = new Incumbent(start, options.progress(), false, List.of());
        Runnable poll = () -> {
            if (best.isProved() || stop.getAsBoolean()) {
                throw new StopCheck.Stopped();
            }
        };
        try (Workers workers = new Workers(1, CHUNK_WORK, poll);
                MemoryBudget memory = new MemoryBudget(options.memoryBytes())) {
            BeamHeuristic heuristic = new BeamHeuristic(budget, best, workers, memory);
            if (start.instance().objective().isSum()) {
                heuristic.forSum();
            } else {
                heuristic.forMakespan();
            }
        } catch (StopCheck.Stopped stopped) {
            // The best schedule so far is the result.
        }
        return best.schedule();
    }

    private void forSum() {
        FlatShop shop = new FlatShop(instance);
        if (memory.tryKeep(BeamSeries.bytes(shop))) {
            BeamSeries beams = new BeamSeries(shop, best.schedule().order(), workers, memory);
            for (int width = 1;
                    !beams.isExhausted() && budget.grant((long) width * shop.jobs);
                    width = Math.min(wider(width), beams.widthFor(Long.MAX_VALUE))) {
                best.offer(Schedule.of(instance, beams.run(width)));
            }
        }
    }

    private void forMakespan() {
        TwoEndedShop shop = new TwoEndedShop(instance, List.of());
        int widest = BeamPass.widest(shop, memory.limit() / 2);
        // No depth has more nodes than there are ways to deal the jobs to the two ends and the middle.
        double mostNodes = Math.pow(3, shop.jobs);
        for (int width = 1;
                width <= Math.min(widest, mostNodes) && budget.grant((long) width * shop.jobs);
                width = wider(width)) {
            long bytes = BeamPass.bytes(shop, width);
            if (!memory.tryKeep(bytes)) {
                return;
            }
            new BeamPass(shop, workers, BeamShape.usual(shop), width, TwoEndedShop.makespan(best.schedule()))
                    .run(BeamStart.afresh(shop))
                    .ifPresent(best::offer);
            memory.giveKept(bytes);
        }
    }

    private static int wider(int width) {
        return width + 1 + width / 2;
    }
}
