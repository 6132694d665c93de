package org.flowproof.timefold;

import java.util.List;
import org.flowproof.shop.Instance;

/** The adapter for Flowproof's own model. */
class OwnModelAdapter implements FlowShopAdapter<FlowShop, PlannedJob> {
    @Override
    public Instance instance(FlowShop shop) {
        return shop.instance();
    }

    @Override
    public List<PlannedJob> jobs(FlowShop shop) {
        return shop.getJobs();
    }

    @Override
    public ListVariable<PlannedJob> sequence(FlowShop shop) {
        return new ListVariable<>(
                shop.getSequence(), JobSequence.VARIABLE, shop.getSequence().getJobs());
    }

    @Override
    public Proof proof(FlowShop shop) {
        return shop.sharedLog().proof();
    }
}
