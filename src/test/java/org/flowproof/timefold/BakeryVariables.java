package org.flowproof.timefold;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.simplelong.SimpleLongScore;
import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.ArrayList;
import java.util.List;
import org.flowproof.timefold.Bakery.Loaf;
import org.flowproof.timefold.Bakery.Oven;

/** Abstract, since the Quarkus tests see every test class and refuse a second concrete planning solution. */
@PlanningSolution
public abstract class BakeryVariables {
    @ProblemFactCollectionProperty
    @ValueRangeProvider
    public List<Loaf> loaves = new ArrayList<>();

    @PlanningEntityProperty
    public Oven oven = new Oven();

    @PlanningScore
    @JsonIgnore
    public SimpleLongScore score;
}
