package org.flowproof.timefold.internal;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.impl.domain.variable.descriptor.ListVariableDescriptor;
import ai.timefold.solver.core.impl.phase.Phase;
import ai.timefold.solver.core.impl.phase.event.PhaseLifecycleListenerAdapter;
import ai.timefold.solver.core.impl.phase.scope.AbstractPhaseScope;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.solver.DefaultSolver;
import ai.timefold.solver.core.impl.solver.scope.SolverScope;
import java.util.List;
import java.util.function.LongConsumer;

/** The only use of Timefold's {@code impl} packages outside its benchmark report. */
public final class SolverInternals {
    private SolverInternals() {}

    public static Score<?> calculateScore(ScoreDirector<?> director) {
        return ((InnerScoreDirector<?, ?>) director).calculateScore().raw();
    }

    /** By {@code @PlanningPinToIndex}, {@code @PlanningPin} or a pinning filter. */
    public static <S> int pinnedCount(ScoreDirector<S> director, Object entity, int size) {
        ListVariableDescriptor<S> variable = listVariable(director);
        int count = 0;
        while (count < size && variable.isElementPinned(director.getWorkingSolution(), entity, count)) {
            count++;
        }
        return count;
    }

    public static boolean allowsUnassignedValues(ScoreDirector<?> director) {
        return listVariable(director).allowsUnassignedValues();
    }

    private static <S> ListVariableDescriptor<S> listVariable(ScoreDirector<S> director) {
        return ((InnerScoreDirector<S, ?>) director).getSolutionDescriptor().getListVariableDescriptor();
    }

    /** Runs the action on the solving thread, when the bootstrap is over and before the first phase. */
    public static <S> void whenSolvingStarts(Solver<S> solver, Runnable action) {
        ((DefaultSolver<S>) solver).addPhaseLifecycleListener(new PhaseLifecycleListenerAdapter<>() {
            @Override
            public void solvingStarted(SolverScope<S> scope) {
                action.run();
            }
        });
    }

    /** Tells the milliseconds of the solver's last phase, if that runs. */
    public static <S> void whenLastPhaseEnds(Solver<S> solver, LongConsumer spent) {
        List<Phase<S>> phases = ((DefaultSolver<S>) solver).getPhaseList();
        phases.get(phases.size() - 1).addPhaseLifecycleListener(new PhaseLifecycleListenerAdapter<>() {
            @Override
            public void phaseEnded(AbstractPhaseScope<S> scope) {
                spent.accept(scope.calculatePhaseTimeMillisSpentUpToNow());
            }
        });
    }

    public static long movesEvaluated(Solver<?> solver) {
        return ((DefaultSolver<?>) solver).getMoveEvaluationCount();
    }

    public static long millisSpent(Solver<?> solver) {
        return ((DefaultSolver<?>) solver).getTimeMillisSpent();
    }
}
