package org.flowproof.timefold2;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.solver.phase.PhaseCommandContext;
import ai.timefold.solver.core.preview.api.domain.metamodel.PlanningListVariableMetaModel;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.flowproof.timefold.FlowShopAdapter.ListVariable;
import org.flowproof.timefold.SolverAccess;

/** Timefold 2, which lets a phase read and change the solution only from inside a move. */
record ContextAccess<S>(PhaseCommandContext<S> context) implements SolverAccess<S> {
    @Override
    public S workingSolution() {
        return context.getWorkingSolution();
    }

    @Override
    public boolean isTerminated() {
        return context.isPhaseTerminated();
    }

    @Override
    public int pinnedCount(ListVariable<?> variable) {
        PlanningListVariableMetaModel<S, Object, Object> model = modelOf(variable);
        AtomicLong count = new AtomicLong();
        context.execute(view -> count.set(variable.values().stream()
                .takeWhile(job -> view.isPinned(model, job))
                .count()));
        return count.intValue();
    }

    @Override
    public boolean allowsUnassignedValues(ListVariable<?> variable) {
        return modelOf(variable).allowsUnassignedValues();
    }

    @Override
    public <J> void replace(ListVariable<J> variable, int from, List<J> values, List<J> added) {
        PlanningListVariableMetaModel<S, Object, J> model = modelOf(variable);
        context.execute(view -> {
            // From the end, so that no removal changes the shadow variables of another job.
            for (int index = variable.values().size() - 1; index >= from; index--) {
                view.unassignValue(model, variable.entity(), index);
            }
            view.assignValuesAndAdd(model, values, variable.entity(), from);
        });
    }

    @Override
    public Score<?> calculateScore() {
        return context.executeAndCalculateScore(view -> {});
    }

    @SuppressWarnings("unchecked")
    private <J> PlanningListVariableMetaModel<S, Object, J> modelOf(ListVariable<?> variable) {
        return (PlanningListVariableMetaModel<S, Object, J>) context.getSolutionMetaModel().genuineEntities().stream()
                .filter(entity -> entity.type().isInstance(variable.entity()) && entity.hasVariable(variable.name()))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("the adapter names the list variable " + variable.name()
                        + ", which " + variable.entity() + " does not have"))
                .<J>listVariable(variable.name());
    }
}
