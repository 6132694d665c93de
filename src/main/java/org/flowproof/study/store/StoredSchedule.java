package org.flowproof.study.store;

import java.util.Arrays;
import java.util.List;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Schedule;

/** Job numbers from 0. The cost is never trusted: it is there to be checked against the plain evaluation. */
record StoredSchedule(List<Integer> order, long cost) {
    static StoredSchedule of(Schedule schedule) {
        return new StoredSchedule(Arrays.stream(schedule.order()).boxed().toList(), schedule.cost());
    }

    Schedule decode(Instance instance) {
        Schedule schedule =
                Schedule.of(instance, order.stream().mapToInt(Integer::intValue).toArray());
        if (schedule.cost() != cost) {
            throw new IllegalArgumentException("its sequence costs " + schedule.cost() + ", not " + cost);
        }
        return schedule;
    }
}
