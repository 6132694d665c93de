package org.example.paintline;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPinToIndex;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.util.ArrayList;
import java.util.List;

@PlanningEntity
public class Conveyor {
    @PlanningListVariable
    private List<Part> parts = new ArrayList<>();

    /** These first parts hang on the conveyor already. */
    @PlanningPinToIndex
    private int hung;

    void hang(Part part) {
        parts.add(hung++, part);
    }

    public List<Part> getParts() {
        return parts;
    }

    public void setParts(List<Part> parts) {
        this.parts = parts;
    }

    public int getHung() {
        return hung;
    }

    public void setHung(int hung) {
        this.hung = hung;
    }
}
