package org.flowproof.exact;

import java.util.ArrayList;
import java.util.List;
import org.flowproof.shop.Schedule;

/** Every cost and every bound that a search reported, in order. */
public final class RecordedProgress implements Progress {
    public final List<Long> costs = new ArrayList<>();
    public final List<Long> bounds = new ArrayList<>();

    @Override
    public void scheduleImproved(Schedule schedule) {
        costs.add(schedule.cost());
    }

    @Override
    public void boundRaised(long lowerBound) {
        bounds.add(lowerBound);
    }
}
