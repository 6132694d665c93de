package org.example.paintline;

import java.util.List;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Job;
import org.flowproof.shop.Objective;
import org.flowproof.timefold.FlowShopAdapter;
import org.flowproof.timefold.Proof;

public class ShiftAdapter implements FlowShopAdapter<Shift, Part> {
    @Override
    public Instance instance(Shift shift) {
        List<Job> jobs = shift.parts.stream()
                .map(part -> new Job(part.name, new long[] {part.priming, part.painting}, 0, 1, 0))
                .toList();
        return new Instance("paint line", jobs).withObjective(Objective.FLOW_TIME);
    }

    @Override
    public List<Part> jobs(Shift shift) {
        return shift.parts;
    }

    @Override
    public ListVariable<Part> sequence(Shift shift) {
        return new ListVariable<>(shift.conveyor, "parts", shift.conveyor.getParts());
    }

    @Override
    public Proof proof(Shift shift) {
        return shift.proof;
    }
}
