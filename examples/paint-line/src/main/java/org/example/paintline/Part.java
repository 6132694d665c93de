package org.example.paintline;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.CascadingUpdateShadowVariable;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import org.jspecify.annotations.Nullable;

@PlanningEntity
public class Part {
    String name = "";
    long priming;
    long painting;

    @InverseRelationShadowVariable(sourceVariableName = "parts")
    private @Nullable Conveyor conveyor;

    @PreviousElementShadowVariable(sourceVariableName = "parts")
    private @Nullable Part previous;

    @CascadingUpdateShadowVariable(targetMethodName = "updateExits")
    private @Nullable Exits exits;

    /** The minutes at which a part leaves the two booths. */
    public record Exits(long primed, long painted) {}

    public Part() {}

    public Part(String name, long priming, long painting) {
        this.name = name;
        this.priming = priming;
        this.painting = painting;
    }

    public void updateExits() {
        Exits ahead = previous == null || previous.exits == null ? new Exits(0, 0) : previous.exits;
        long primed = ahead.primed() + priming;
        exits = conveyor == null ? null : new Exits(primed, Math.max(primed, ahead.painted()) + painting);
    }

    long minutesOnTheLine() {
        return exits == null ? 0 : exits.painted();
    }

    public @Nullable Conveyor getConveyor() {
        return conveyor;
    }

    public void setConveyor(@Nullable Conveyor conveyor) {
        this.conveyor = conveyor;
    }

    public @Nullable Part getPrevious() {
        return previous;
    }

    public void setPrevious(@Nullable Part previous) {
        this.previous = previous;
    }

    public @Nullable Exits getExits() {
        return exits;
    }

    public void setExits(@Nullable Exits exits) {
        this.exits = exits;
    }
}
