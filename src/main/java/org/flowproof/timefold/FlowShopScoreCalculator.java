package org.flowproof.timefold;

import ai.timefold.solver.core.api.score.buildin.simplelong.SimpleLongScore;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;
import java.util.List;
import org.flowproof.heuristic.Timetable;

/** Scores a {@link FlowShop}, recomputing only from the first position that changed since the last score. */
public final class FlowShopScoreCalculator implements IncrementalScoreCalculator<FlowShop, SimpleLongScore> {
    @SuppressWarnings("NullAway.Init")
    private JobSequence sequence;

    @SuppressWarnings("NullAway.Init")
    private Timetable timetable;

    private int firstChanged;

    @Override
    public void resetWorkingSolution(FlowShop shop) {
        sequence = shop.getSequence();
        timetable = new Timetable(shop.instance());
        firstChanged = 0;
    }

    @Override
    public void afterListVariableChanged(Object entity, String variableName, int fromIndex, int toIndex) {
        firstChanged = Math.min(firstChanged, fromIndex);
    }

    @Override
    public SimpleLongScore calculateScore() {
        List<PlannedJob> jobs = sequence.getJobs();
        int size = jobs.size();
        for (int position = firstChanged; position < size; position++) {
            timetable.place(position, jobs.get(position).index());
        }
        firstChanged = size;
        return SimpleLongScore.of(-timetable.costOfFirst(size));
    }

    // The model has one entity for good, and no variable but its list.

    @Override
    public void beforeEntityAdded(Object entity) {}

    @Override
    public void afterEntityAdded(Object entity) {}

    @Override
    public void beforeVariableChanged(Object entity, String variableName) {}

    @Override
    public void afterVariableChanged(Object entity, String variableName) {}

    @Override
    public void beforeEntityRemoved(Object entity) {}

    @Override
    public void afterEntityRemoved(Object entity) {}
}
