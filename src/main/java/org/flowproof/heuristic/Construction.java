package org.flowproof.heuristic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Job;
import org.flowproof.shop.Schedule;

/** Rules that build one schedule and never revise it. */
public final class Construction {
    private Construction() {}

    /** Earliest due date first. Among equal dates, the least work for its weight goes first. */
    public static Schedule edd(Instance instance) {
        double[] workPerWeight = instance.jobs().stream()
                .mapToDouble(Construction::workPerWeight)
                .toArray();
        int[] order = IntStream.range(0, instance.jobCount())
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(
                                job -> instance.job(job).due())
                        .thenComparingDouble(job -> workPerWeight[job]))
                .mapToInt(Integer::intValue)
                .toArray();
        return Schedule.of(instance, order);
    }

    private static double workPerWeight(Job job) {
        return job.weight() == 0
                ? Double.POSITIVE_INFINITY
                : (double) Arrays.stream(job.times()).sum() / (double) job.weight();
    }

    /**
     * Takes the jobs in {@link #edd} order and inserts each where the jobs so far cost least, as Nawaz, Enscore and Ham
     * do for makespan. Once the budget is spent the rest are appended. The result is never worse than EDD's.
     */
    public static Schedule neh(Instance instance, Budget budget) {
        Schedule byDueDate = edd(instance);
        PartialSequence sequence = new PartialSequence(instance, budget);
        for (int job : byDueDate.order()) {
            sequence.insertCheapest(job);
        }
        return sequence.cost() < byDueDate.cost() ? Schedule.of(instance, sequence.order()) : byDueDate;
    }
}
