package org.flowproof.exact.engine.tardiness.bound;

import java.util.Arrays;
import java.util.stream.IntStream;

/** How each machine's time is cut into slots. They start when a job can first be there, and time after the last is free. */
final class SlotGrid {
    /** A slot has 2 to this power ticks. */
    final int bits;

    final int slots;

    /** By machine. */
    final int[] origin;

    private final CoarseShop shop;

    /** At most so many slots, which reach just beyond this time. */
    SlotGrid(CoarseShop shop, int until, int most) {
        this.shop = shop;
        bits = Integer.SIZE - Integer.numberOfLeadingZeros(until / most);
        slots = (until >> bits) + 1;
        origin = new int[shop.machines];
        Arrays.setAll(
                origin,
                machine -> IntStream.range(0, shop.jobs)
                        .map(job -> shop.head(job, machine))
                        .min()
                        .orElseThrow());
    }

    /** A job that waits in steps of this length need try no more of them, since it has only free time ahead by then. */
    int waits(int job, int stride) {
        int earliest = Integer.MAX_VALUE;
        for (int machine = 0; machine < origin.length; machine++) {
            earliest = Math.min(earliest, shop.head(job, machine) - origin[machine]);
        }
        return Math.max(0, (slots << bits) - earliest + stride - 1) / stride + 1;
    }

    /** Gives each slot the number of the coarser slot that it lies in. Both are by machine, then slot. */
    double[] spread(SlotGrid coarser, double[] theirs) {
        double[] own = new double[shop.machines * slots];
        Arrays.setAll(own, at -> theirs[at / slots * coarser.slots + (at % slots >> (coarser.bits - bits))]);
        return own;
    }
}
