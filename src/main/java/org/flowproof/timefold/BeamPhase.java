package org.flowproof.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import java.util.function.BooleanSupplier;
import org.flowproof.exact.engine.BeamHeuristic;
import org.flowproof.heuristic.Budget;
import org.flowproof.shop.Schedule;

/**
 * Beam searches of growing width, which keep the working solution if they find no better. They run until Timefold's
 * termination or their own move limit, or until a wider beam would keep no more.
 */
public final class BeamPhase implements PhaseCommand<FlowShop> {
    private long moveLimit = Long.MAX_VALUE;

    /** A move is one partial schedule that a beam has room for. */
    public void setMoveLimit(long moveLimit) {
        this.moveLimit = IteratedGreedyPhase.checkedLimit(moveLimit);
    }

    @Override
    public void changeWorkingSolution(ScoreDirector<FlowShop> director, BooleanSupplier terminated) {
        WorkingSequence<FlowShop, PlannedJob> working = DirectorAccess.sequenceOf(director, terminated);
        new EddPhase().changeWorkingSolution(director, terminated);
        FlowShop shop = director.getWorkingSolution();
        Budget budget = shop.budget(moveLimit, terminated);
        Schedule best = BeamHeuristic.improve(
                shop.schedule(),
                shop.options(),
                budget,
                new TerminationBridge(terminated, shop.options()::stopRequested));
        shop.sharedLog().add(budget);
        working.assign(best);
        working.keepScoreSpeedAboveZero();
    }
}
