package org.flowproof.exact.engine.tardiness;

import static java.util.Objects.requireNonNull;
import static org.flowproof.exact.engine.shared.Scheduler.takingAll;

import java.util.SplittableRandom;
import org.flowproof.exact.engine.shared.EnginePart;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.exact.engine.shared.ProofTask;
import org.flowproof.exact.engine.shared.Scheduler;
import org.flowproof.exact.engine.tardiness.beam.BeamSeries;
import org.flowproof.exact.engine.tardiness.bound.CoarseShop;
import org.flowproof.exact.engine.tardiness.bound.SlotRelaxation;
import org.flowproof.exact.engine.tardiness.bound.StartBound;
import org.flowproof.exact.engine.tardiness.lattice.Tuning;
import org.flowproof.exact.engine.tardiness.position.PositionalBound;
import org.flowproof.shop.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * What the scheduler gives each part in a round of work on a whole instance. Where a proof is unlikely, half goes to
 * bounds, and most of that to the one that is ahead. What they leave goes to schedules.
 */
public final class RoundShares {
    private static final long FIRST_ROUND = 10_000_000;

    /** In chunks of work. A bound that is still 0 in such a round is likely to stay so. */
    private static final long ROUND_OF_DOUBT = 1000;

    private final CoarseShop shop;
    private final ProofTask task;
    private final Tuning tuning;
    private final Incumbent incumbent;
    private @Nullable StartBound slots;
    private @Nullable PositionalBound positions;
    private @Nullable LatenessBound lateness;
    private @Nullable BeamSeries beams;
    private long forPositions;
    private boolean hasBounds;
    private boolean hasBeams;
    private long bestOfBeams = Long.MAX_VALUE;

    public RoundShares(CoarseShop shop, ProofTask task, Tuning tuning, boolean withBounds) {
        this.shop = shop;
        this.task = task;
        this.tuning = tuning;
        incumbent = task.incumbent;
        Scheduler scheduler = task.scheduler;
        if (withBounds) {
            scheduler.addToRounds(
                    EnginePart.LARGEST_LATENESS,
                    (round, left) -> isLatenessAhead(round) ? round / 4 : 0,
                    takingAll(work -> lateness().improve(work)));
            scheduler.addToRounds(
                    EnginePart.POSITIONAL,
                    (round, left) -> forPositions = positionalShare(forBounds(round, left)),
                    takingAll(work ->
                            incumbent.raiseBound(requireNonNull(positions).improve(work, task.workers))));
            scheduler.addToRounds(
                    EnginePart.SLOT_PRICES,
                    (round, left) ->
                            slotsGoOn() ? Math.max(0, forBounds(round, left + forPositions) - forPositions) : 0,
                    takingAll(work -> requireNonNull(slots).improve(work)));
        }
        ParallelGreedy greedy = new ParallelGreedy(shop, task, new SplittableRandom(task.options.seed()).nextLong());
        scheduler.addToRounds(
                EnginePart.WINDOW_ANNEALING, (round, left) -> annealingShare(left), takingAll(greedy::anneal));
        scheduler.addToRounds(EnginePart.BEAM, (round, left) -> beamsLead() ? left / 4 * 3 : left / 4, this::runBeams);
        scheduler.addToRounds(greedy.part, (round, left) -> left, takingAll(greedy::run));
    }

    /** Adds so many estimated nanoseconds to what the rounds are owed. */
    public void spend(long work) {
        task.scheduler.spendOnRounds(work, Math.min(FIRST_ROUND, 32 * tuning.chunkWork()));
    }

    /** The better of the two bounds that take turns. */
    long bound() {
        return Math.max(slots == null ? 0 : slots.bound(), positions == null ? 0 : positions.bound());
    }

    /** False if memory holds neither of those, or they have nothing more to give. */
    boolean canGoOn() {
        return !hasBounds || positions != null || slotsGoOn();
    }

    /** Bounds that have settled far behind another, such as the sum over groups, leave most of their half to the schedules. */
    private long forBounds(long round, long left) {
        boolean behind = slots != null
                && slots.hasSettled()
                && incumbent.bound() - bound() > (incumbent.cost() - incumbent.bound()) / 4;
        return behind || left < round / 2 ? round / 16 : left - round / 2;
    }

    private LatenessBound lateness() {
        lateness = lateness == null ? new LatenessBound(shop.exact, task) : lateness;
        return lateness;
    }

    private boolean isLatenessAhead(long round) {
        return round >= ROUND_OF_DOUBT * tuning.chunkWork()
                && shop.machines > 1
                && incumbent.bound() <= (lateness == null ? 0 : lateness.bound());
    }

    /** Their tables are large, so they wait for the first round. */
    private void makeBounds() {
        if (hasBounds) {
            return;
        }
        hasBounds = true;
        int[] good = incumbent.schedule().order();
        if (task.runs(EnginePart.SLOT_PRICES)
                && task.memory.trySpare(SlotRelaxation.bytes(shop, task.workers.threads()))) {
            slots = new StartBound(shop, new SlotRelaxation(shop, good), task);
        }
        if (task.runs(EnginePart.POSITIONAL)
                && PositionalBound.suits(shop)
                && task.memory.trySpare(PositionalBound.bytes(shop))) {
            positions = new PositionalBound(shop, good);
        }
    }

    private boolean slotsGoOn() {
        makeBounds();
        return slots != null && slots.canGoOn();
    }

    private long positionalShare(long work) {
        boolean hasRival = slotsGoOn();
        if (positions == null) {
            return 0;
        }
        long bySlots = slots == null ? 0 : slots.bound();

        if (hasRival
                && requireNonNull(slots).hasSettled()
                && Math.abs(positions.bound() - bySlots) < (incumbent.cost() - bySlots) / 4) {
            // Settled prices gain little more, and the positional bound may yet pass them.
            return work / 4 * 3;
        }
        // A bound of 0 may only mean that its first result is still to come.
        return positions.bound() < bySlots ? work / 8 : !hasRival ? work : bySlots == 0 ? work / 2 : work / 8 * 7;
    }

    /** Without release dates it is behind the beams and iterated greedy. */
    private long annealingShare(long left) {
        if (!shop.exact.hasReleases) {
            return 0;
        }
        return incumbent.scheduleBy() == EnginePart.BEAM ? left / 3 : left / 8 * 7;
    }

    /** Beams get most of the work while they come near the best schedule. */
    private boolean beamsLead() {
        if (!hasBeams && task.memory.trySpare(BeamSeries.bytes(shop.exact))) {
            beams = new BeamSeries(shop.exact, incumbent.schedule().order(), task.workers, task.memory);
        }
        hasBeams = true;
        return beams != null
                && (beams.isLearning()
                        || bestOfBeams - incumbent.cost() <= (incumbent.cost() - incumbent.bound()) / 16);
    }

    private long runBeams(long work) {
        long spent = 0;
        while (beams != null && !beams.isExhausted() && beams.widthFor(work - spent) > 0) {
            int width = beams.widthFor(work - spent);
            Schedule found = Schedule.of(task.instance, beams.run(width));
            bestOfBeams = Math.min(bestOfBeams, found.cost());
            incumbent.offer(found);
            spent += beams.work(width);
        }
        return spent;
    }
}
