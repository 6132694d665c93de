package org.flowproof.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import java.util.function.BooleanSupplier;
import org.flowproof.heuristic.Construction;

/** Orders the jobs by due date. Like Timefold's construction heuristics, it leaves a complete solution alone. */
public final class EddPhase implements PhaseCommand<FlowShop> {
    @Override
    public void changeWorkingSolution(ScoreDirector<FlowShop> director, BooleanSupplier terminated) {
        FlowShop shop = director.getWorkingSolution();
        if (!shop.isComplete()) {
            DirectorAccess.sequenceOf(director, terminated).assign(Construction.edd(shop.instance()));
        }
    }
}
