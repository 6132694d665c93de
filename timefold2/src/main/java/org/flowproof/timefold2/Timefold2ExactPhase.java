package org.flowproof.timefold2;

import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.api.solver.phase.PhaseCommandContext;
import org.flowproof.timefold.ExactSettings;

/**
 * Flowproof's exact phase for Timefold Solver 2. It has the custom properties of {@code ExactPhase}, of which {@code
 * adapter} is required.
 *
 * @param <S> the planning solution
 */
public final class Timefold2ExactPhase<S> extends ExactSettings<S> implements PhaseCommand<S> {
    @Override
    public void changeWorkingSolution(PhaseCommandContext<S> context) {
        runOn(new ContextAccess<>(context));
    }
}
