package org.example.printshop;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.util.ArrayList;
import java.util.List;

@PlanningEntity
public class Line {
    @PlanningListVariable
    private List<Order> orders = new ArrayList<>();

    public List<Order> orders() {
        return orders;
    }
}
