package org.flowproof.exact.engine.makespan.beam;

import java.util.Arrays;
import org.flowproof.exact.engine.makespan.node.TwoEndedShop;

/**
 * The jobs that a beam may still place, and one node's terms for them, as ints in blocks of eight lanes. Large times
 * are rounded down, which only blurs the ranks. Used by one thread, though copies share the times.
 */
final class RankTable {
    static final int LANES = 8;

    /** What a job gets if it would use up a machine's slack. */
    static final int UNFIT = Integer.MAX_VALUE;

    /** No job's times add up to more, so no rank overflows. */
    private static final int WIDEST = 1 << 16;

    final int machines;
    final int[] jobAt;

    /** By block, then machine, then lane. */
    final int[] times;

    /** For each machine in the order in which a job at the end in question meets them: gap, slack and two slopes. */
    final int[] terms;

    /** For each lane: how long the first machine would wait for its release, and its rank. */
    final int[] starts;

    final int[] ranks;
    private final TwoEndedShop shop;
    private final int shift;

    RankTable(TwoEndedShop shop, int[] jobAt) {
        this.shop = shop;
        this.jobAt = jobAt;
        machines = shop.machines;
        long longest = 0;
        for (int job : jobAt) {
            longest = Math.max(
                    longest,
                    Arrays.stream(shop.time, job * machines, (job + 1) * machines)
                            .sum());
        }
        shift = Long.SIZE - Long.numberOfLeadingZeros(longest / WIDEST);
        starts = new int[(jobAt.length + LANES - 1) / LANES * LANES];
        ranks = new int[starts.length];
        terms = new int[4 * machines];
        times = new int[starts.length * machines];
        for (int lane = 0; lane < jobAt.length; lane++) {
            for (int machine = 0; machine < machines; machine++) {
                times[(lane / LANES * machines + machine) * LANES + lane % LANES] =
                        (int) (shop.time[jobAt[lane] * machines + machine] >> shift);
            }
        }
    }

    /** For another thread. */
    RankTable(RankTable other) {
        shop = other.shop;
        machines = other.machines;
        jobAt = other.jobAt;
        times = other.times;
        shift = other.shift;
        terms = new int[other.terms.length];
        starts = new int[other.starts.length];
        ranks = new int[other.starts.length];
    }

    /** The length of time that a rank of 1 stands for. */
    double unit() {
        return (double) (1L << shift) / Outlook.ONE;
    }

    /** How many of the jobs that were ranked last would use up a machine's slack. */
    long unfit() {
        return Arrays.stream(ranks, 0, jobAt.length)
                .filter(rank -> rank == UNFIT)
                .count();
    }

    void setNode(long[] rows, int at, int end, long limit, Outlook outlook) {
        boolean front = end == TwoEndedShop.FRONT;
        int edge = at + end * machines;
        for (int done = 0; done < machines; done++) {
            int machine = front ? done : machines - 1 - done;
            terms[4 * done] = done == 0 ? 0 : roundedUp(rows[edge + machine] - rows[edge + machine + (front ? -1 : 1)]);
            terms[4 * done + 1] = roundedUp(limit - rows[at + 2 * machines + machine]);
            terms[4 * done + 2] = outlook.perWait[machine];
            terms[4 * done + 3] = outlook.perTime[machine];
        }
        for (int lane = 0; shop.hasReleases && lane < jobAt.length; lane++) {
            starts[lane] =
                    front ? (int) Math.min(WIDEST, Math.max(0, shop.release[jobAt[lane]] - rows[at]) >> shift) : 0;
        }
    }

    private int roundedUp(long length) {
        return (int) Math.min(4 * WIDEST, (length + (1L << shift) - 1) >> shift);
    }
}
