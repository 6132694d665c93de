package org.flowproof.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import java.util.function.BooleanSupplier;
import org.flowproof.heuristic.Budget;
import org.flowproof.heuristic.Construction;

/** Builds a schedule by NEH-style insertion, unless the solution is complete. No move limit counts its work. */
public final class NehPhase implements PhaseCommand<FlowShop> {
    @Override
    public void changeWorkingSolution(ScoreDirector<FlowShop> director, BooleanSupplier terminated) {
        FlowShop shop = director.getWorkingSolution();
        if (!shop.isComplete()) {
            Budget budget = shop.budget(Long.MAX_VALUE, terminated);
            DirectorAccess.sequenceOf(director, terminated).assign(Construction.neh(shop.instance(), budget));
        }
    }
}
