package org.example.printshop;

import java.util.List;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Job;
import org.flowproof.timefold.FlowShopAdapter;
import org.flowproof.timefold.Proof;

public class PlanAdapter implements FlowShopAdapter<Plan, Order> {
    @Override
    public Instance instance(Plan plan) {
        return new Instance(
                "print shop", plan.orders().stream().map(PlanAdapter::job).toList());
    }

    private static Job job(Order order) {
        long[] times = order.minutes().stream().mapToLong(Long::longValue).toArray();
        return new Job(order.title(), times, order.promised(), order.finePerMinute(), 0);
    }

    @Override
    public List<Order> jobs(Plan plan) {
        return plan.orders();
    }

    @Override
    public ListVariable<Order> sequence(Plan plan) {
        return new ListVariable<>(plan.line(), "orders", plan.line().orders());
    }

    @Override
    public Proof proof(Plan plan) {
        return plan.proof();
    }
}
