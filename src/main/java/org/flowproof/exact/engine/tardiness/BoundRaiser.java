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
    private final @Nullable StartBound starts;
    private final @Nullable PositionalBound positions;
    private long byPositions;
    private long owedToPositions;

    BoundRaiser(CoarseShop shop, ProofTask task) {
        this.task = task;
        int[] good = task.incumbent().schedule().order();
        starts =
                task.memory().trySpare(SlotRelaxation.bytes(shop, task.workers().threads()))
                        ? new StartBound(shop, new SlotRelaxation(shop, good), task.incumbent(), task.memory())
                        : null;
        positions = shop.machines > 1
                        && PositionalBound.suits(shop)
                        && task.memory().trySpare(PositionalBound.bytes(shop))
                ? new PositionalBound(shop, good)
                : null;
    }

    long bound() {
        return Math.max(bySlots(), byPositions);
    }

    private long bySlots() {
        return starts == null ? 0 : starts.bound();
    }

    boolean canGoOn() {
        return positions != null || slotsGoOn();
    }

    private boolean slotsGoOn() {
        return starts != null && starts.canGoOn();
    }

    /** Returns the part of the work that neither wants. */
    long run(long work) {
        long bySlots = bySlots();
        // A bound of 0 may only mean that its first result is still to come.
        long forSlots = !slotsGoOn()
                ? 0
                : positions == null
                        ? work
                        : bySlots == 0 || byPositions == 0 ? work / 2 : bySlots > byPositions ? work / 8 * 7 : work / 8;
        long forPositions = positions == null ? 0 : Math.min(work - forSlots, byPositions < bySlots ? work / 8 : work);
        owedToPositions += forPositions;
        if (positions != null && owedToPositions >= positions.leastWork()) {
            byPositions = positions.improve(owedToPositions, task.workers());
            task.incumbent().raiseBound(byPositions);
            owedToPositions = 0;
        }
        if (starts != null) {
            starts.improve(forSlots, task.workers());
        }
        return work - forSlots - forPositions;
    }
}
