package org.flowproof.exact.engine.tardiness;

import org.flowproof.exact.engine.shared.ProofTask;
import org.flowproof.exact.engine.tardiness.bound.CoarseShop;
import org.flowproof.exact.engine.tardiness.bound.SlotRelaxation;
import org.flowproof.exact.engine.tardiness.bound.StartBound;
import org.flowproof.exact.engine.tardiness.position.PositionalBound;
import org.jspecify.annotations.Nullable;

/** Shares work between the two bounds on a whole large instance. The one that is ahead gets most of it. */
final class BoundRaiser {
    private final ProofTask task;
    private final @Nullable SlotRelaxation slots;
    private final @Nullable StartBound starts;
    private final @Nullable PositionalBound positions;
    private long bySlots;
    private long byPositions;
    private long owedToSlots;
    private long owedToPositions;
    private long sinceRest;

    BoundRaiser(CoarseShop shop, ProofTask task) {
        this.task = task;
        int[] good = task.incumbent().schedule().order();
        slots = task.memory().trySpare(SlotRelaxation.bytes(shop, task.workers().threads()))
                ? new SlotRelaxation(shop, good)
                : null;
        starts = slots == null ? null : new StartBound(shop, slots, task.memory());
        positions = shop.machines > 1
                        && PositionalBound.suits(shop)
                        && task.memory().trySpare(PositionalBound.bytes(shop))
                ? new PositionalBound(shop, good)
                : null;
    }

    long bound() {
        return Math.max(bySlots, byPositions);
    }

    boolean canGoOn() {
        return positions != null || slotsGoOn();
    }

    private boolean slotsGoOn() {
        return slots != null && starts != null && (!slots.hasConverged() || starts.canGoOn());
    }

    /** Returns the part of the work that neither wants. */
    long run(long work) {
        // A bound of 0 may only mean that its first result is still to come.
        long forSlots = !slotsGoOn()
                ? 0
                : positions == null
                        ? work
                        : bySlots == 0 || byPositions == 0 ? work / 2 : bySlots > byPositions ? work / 8 * 7 : work / 8;
        long forPositions = positions == null ? 0 : Math.min(work - forSlots, byPositions < bySlots ? work / 8 : work);
        owedToSlots += forSlots;
        owedToPositions += forPositions;
        if (positions != null && owedToPositions >= positions.leastWork()) {
            byPositions = positions.improve(owedToPositions, task.workers());
            task.incumbent().raiseBound(byPositions);
            owedToPositions = 0;
        }
        if (slots != null && starts != null) {
            improveSlots(slots, starts);
        }
        return work - forSlots - forPositions;
    }

    /** The search over real starts needs prices that are at rest. Once they have converged, it gets all their work. */
    private void improveSlots(SlotRelaxation prices, StartBound search) {
        while (!prices.hasConverged() && owedToSlots >= prices.stepWork()) {
            boolean comesToRest = prices.stepsToRest() == 1;
            prices.step(task.workers());
            owedToSlots -= prices.stepWork();
            sinceRest += prices.stepWork();
            if (comesToRest) {
                raiseBySlots(prices.bound(task.workers()));
                raiseBySlots(search.improve(sinceRest / 8, task.incumbent().cost(), task.workers()));
                owedToSlots -= 2 * prices.boundWork() + sinceRest / 8;
                sinceRest = 0;
            }
        }
        if (prices.hasConverged() && owedToSlots > 0) {
            raiseBySlots(search.improve(owedToSlots, task.incumbent().cost(), task.workers()));
            owedToSlots = 0;
        }
    }

    private void raiseBySlots(long bound) {
        bySlots = Math.max(bySlots, bound);
        task.incumbent().raiseBound(bySlots);
    }
}
