package org.flowproof.timefold;

import ai.timefold.solver.core.api.score.Score;
import java.util.List;
import org.flowproof.timefold.FlowShopAdapter.ListVariable;

/** What the phases need of Timefold, whose calls for it differ between its versions 1 and 2. Internal. */
public interface SolverAccess<S> {
    S workingSolution();

    /** Whether Timefold wants the phase to end. */
    boolean isTerminated();

    /** How many values at the start of the list are pinned. */
    int pinnedCount(ListVariable<?> variable);

    boolean allowsUnassignedValues(ListVariable<?> variable);

    /** Replaces the list from an index on. The new values hold all that were there, and {@code added} besides. */
    <J> void replace(ListVariable<J> variable, int from, List<J> values, List<J> added);

    Score<?> calculateScore();
}
