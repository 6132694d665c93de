package org.example.printshop;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.List;
import org.flowproof.timefold.Proof;
import org.jspecify.annotations.Nullable;

@PlanningSolution
public class Plan {
    @PlanningEntityCollectionProperty
    @ValueRangeProvider
    private List<Order> orders = List.of();

    @PlanningEntityProperty
    private Line line = new Line();

    @PlanningScore
    private @Nullable HardSoftLongScore score;

    private Proof proof = new Proof();

    public Plan() {}

    public Plan(List<Order> orders) {
        this.orders = orders;
    }

    public List<Order> orders() {
        return orders;
    }

    public Line line() {
        return line;
    }

    public @Nullable HardSoftLongScore score() {
        return score;
    }

    public Proof proof() {
        return proof;
    }
}
