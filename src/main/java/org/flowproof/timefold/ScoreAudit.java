package org.flowproof.timefold;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Schedule;

/**
 * Looks for an order on which a foreign score differs from the objective.
 *
 * <p>The optimum alone would not do: a wrong weight or due date hides there if its job is on time. So the orders are
 * random, and each job comes last in two of them, where it is as late as it gets.
 */
final class ScoreAudit {
    private static final int FEWEST_ORDERS = 32;
    private static final int MOST_ORDERS = 200;

    private ScoreAudit() {}

    /** Leaves the last order that it tried in the working solution. */
    static Optional<String> findMismatch(WorkingSequence<?, ?> working, BooleanSupplier stopRequested) {
        Instance instance = working.instance();
        int n = instance.jobCount();
        List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
        Random random = new Random(0);
        int orders = Math.min(MOST_ORDERS, Math.max(FEWEST_ORDERS, 2 * n));
        Optional<String> mismatch = Optional.empty();
        for (int trial = 0; trial < orders && mismatch.isEmpty() && !stopRequested.getAsBoolean(); trial++) {
            Collections.shuffle(order, random);
            Collections.swap(order, order.indexOf(trial % n), n - 1);
            mismatch = working.assignAndCompare(Schedule.of(
                    instance, order.stream().mapToInt(Integer::intValue).toArray()));
        }
        return mismatch;
    }
}
