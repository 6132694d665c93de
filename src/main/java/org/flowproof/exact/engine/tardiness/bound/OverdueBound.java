package org.flowproof.exact.engine.tardiness.bound;

import java.util.Arrays;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.Workers;

/**
 * A bound that follows the due dates, in O(m n log n) and a few hundred passes over the jobs.
 *
 * <p>The cost is the integral over time of the weight that is due and not done. What is done by some time has passed each
 * machine by then, between the least head and the least tail. So the most weight that can be done is a knapsack problem,
 * which Smith's order bounds.
 */
public final class OverdueBound {
    private static final int MOST_STRETCHES = 256;
    private static final int STRETCHES_A_JOB = 4;

    private OverdueBound() {}

    public static long of(FlatShop shop, Workers workers) {
        long from = Math.max(0, Arrays.stream(shop.due).min().orElseThrow());
        long[] loads = new long[shop.machines];
        for (int operation = 0; operation < shop.time.length; operation++) {
            loads[operation % shop.machines] += shop.time[operation];
        }
        int stretches = Math.min(MOST_STRETCHES, STRETCHES_A_JOB * shop.jobs);
        long length = Math.max(0, Arrays.stream(loads).max().orElseThrow() - from) / stretches + 1;
        long[] overdue = new long[stretches];
        int stretchesPerPoll = workers.chunkSize(shop.jobs);
        for (int machine = 0; machine < shop.machines; machine++) {
            MachineView view = new MachineView(shop, machine);
            long unusable = view.head + Arrays.stream(view.tails).min().orElseThrow();
            for (int stretch = 0; stretch < stretches; stretch++) {
                if (stretch % stretchesPerPoll == 0) {
                    workers.poll();
                }

                long start = from + stretch * length;
                overdue[stretch] =
                        Math.max(overdue[stretch], leastUndone(shop, view, start, start + length - 1 - unusable));
            }
        }
        return length * Arrays.stream(overdue).sum();
    }

    /** Of the weight that is due by this time, if the machine has so much room. The first job that does not fit counts as done. */
    private static long leastUndone(FlatShop shop, MachineView view, long time, long room) {
        long undone = 0;
        long left = room;
        for (int job : view.byRatio) {
            if (shop.due[job] <= time) {
                undone += left < 0 ? shop.weight[job] : 0;
                left -= view.time(job);
            }
        }
        return undone;
    }
}
