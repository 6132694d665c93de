package org.flowproof.shop;

import java.util.function.Consumer;

/** The oracle of the property tests: every order, scored by the plain evaluation, with no pruning. */
public final class BruteForce {
    private BruteForce() {}

    public static long optimum(Instance instance) {
        long[] best = {Long.MAX_VALUE};
        forEachSchedule(instance, schedule -> best[0] = Math.min(best[0], schedule.cost()));
        return best[0];
    }

    public static void forEachSchedule(Instance instance, Consumer<Schedule> visitor) {
        permute(instance, Schedule.asListed(instance).order(), 0, visitor);
    }

    private static void permute(Instance instance, int[] order, int fixed, Consumer<Schedule> visitor) {
        if (fixed == order.length) {
            visitor.accept(Schedule.of(instance, order));
        }
        for (int other = fixed; other < order.length; other++) {
            swap(order, fixed, other);
            permute(instance, order, fixed + 1, visitor);
            swap(order, fixed, other);
        }
    }

    private static void swap(int[] order, int a, int b) {
        int job = order[a];
        order[a] = order[b];
        order[b] = job;
    }
}
