package org.flowproof.exact.engine.tardiness.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.flowproof.exact.engine.shared.FlatShop;

/** The shop as one of its machines sees it. */
final class MachineView {
    /** The jobs that have weight, in Smith's order: the least time for its weight first. */
    final int[] byRatio;

    /** No job reaches the machine earlier. */
    final long head;

    /** By job: its time on the later machines. */
    final long[] tails;

    private final FlatShop shop;
    private final int machine;

    MachineView(FlatShop shop, int machine) {
        this.shop = shop;
        this.machine = machine;
        byRatio = IntStream.range(0, shop.jobs)
                .filter(job -> shop.weight[job] > 0)
                .boxed()
                .sorted((a, b) -> Long.compare(time(a) * shop.weight[b], time(b) * shop.weight[a]))
                .mapToInt(Integer::intValue)
                .toArray();
        tails = new long[shop.jobs];
        long least = Long.MAX_VALUE;
        for (int job = 0; job < shop.jobs; job++) {
            tails[job] = Arrays.stream(shop.time, job * shop.machines + machine + 1, (job + 1) * shop.machines)
                    .sum();
            least = Math.min(least, shop.endAlone(job) - tails[job] - time(job));
        }
        head = least;
    }

    long time(int job) {
        return shop.time[job * shop.machines + machine];
    }
}
