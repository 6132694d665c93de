package org.flowproof.timefold.internal;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.impl.phase.event.PhaseLifecycleListenerAdapter;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.solver.DefaultSolver;
import ai.timefold.solver.core.impl.solver.scope.SolverScope;

/** The only use of Timefold's {@code impl} packages outside its benchmark report. */
public final class SolverInternals {
    private SolverInternals() {}

    public static Score<?> calculateScore(ScoreDirector<?> director) {
        return ((InnerScoreDirector<?, ?>) director).calculateScore().raw();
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

    public static long movesEvaluated(Solver<?> solver) {
        return ((DefaultSolver<?>) solver).getMoveEvaluationCount();
    }

    public static long millisSpent(Solver<?> solver) {
        return ((DefaultSolver<?>) solver).getTimeMillisSpent();
    }
}
