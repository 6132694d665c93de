package org.flowproof.exact.engine.tardiness.bound;

import java.util.Arrays;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.SubsetWaves;
import org.flowproof.exact.engine.shared.Workers;
import org.flowproof.shop.Branchless;

/**
 * The least cost and the floor of every subset of some chosen jobs, by dynamic programming. A subset is a number whose
 * bit b stands for the b-th of them.
 *
 * <p>Some job of a set runs last, after the others, which end no earlier than their floor and cost no less than their
 * entry. So the least over that job's choices, taken for each machine and for the cost apart, is sure.
 */
final class SubsetTable {
    /** In ascending order, so that a layer, whose sets are in order too, reads the table forwards. */
    final int[] jobs;

    /** For each subset its floor, then the two halves of its cost: side by side, to be one cache miss. */
    private final int[] entries;

    private final int stride;
    private final CoarseShop shop;
    private final int machines;

    /** The table of no jobs. */
    SubsetTable(CoarseShop shop) {
        this(shop, new int[0], new int[shop.machines + 2]);
    }

    private SubsetTable(CoarseShop shop, int[] jobs, int[] entries) {
        this.shop = shop;
        this.jobs = jobs;
        machines = shop.machines;
        stride = machines + 2;
        this.entries = entries;
    }

    static boolean isPossible(int size, int machines) {
        return size < 30 && (machines + 2L) << size < 1L << 30;
    }

    static long bytes(int size, int machines) {
        return (long) (machines * Integer.BYTES + Long.BYTES) << size;
    }

    /** Roughly the nanoseconds that filling takes. */
    static long work(int size, int machines) {
        return (size * (machines + 3L)) << size;
    }

    long cost(int set) {
        int at = set * stride + machines;
        return (long) entries[at] << 32 | Integer.toUnsignedLong(entries[at + 1]);
    }

    int floor(int set, int machine) {
        return entries[set * stride + machine];
    }

    /** The table of these jobs, which include this one's. Only the sets with a new job are computed. */
    SubsetTable grownTo(int[] more, Workers workers) {
        int[] sorted = more.clone();
        Arrays.sort(sorted);
        int[] room = workers.allocate(bytes(sorted.length, machines), () -> new int[stride << sorted.length]);
        SubsetTable grown = new SubsetTable(shop, sorted, room);
        int known = 0;
        for (int job : jobs) {
            known |= 1 << Arrays.binarySearch(sorted, job);
        }
        for (int set = 0, same = 0; set < 1 << jobs.length; set++, same = (same - known) & known) {
            System.arraycopy(entries, set * stride, grown.entries, same * stride, stride);
            if (set % (1 << 20) == 0) {
                workers.poll();
            }
        }
        grown.fillSetsWithAnyOf(~known, workers);
        return grown;
    }

    private void fillSetsWithAnyOf(int bits, Workers workers) {
        SubsetWaves.forEach(workers, jobs.length, work(jobs.length, machines), () -> set -> {
            if ((set & bits) != 0) {
                fill(set);
            }
        });
    }

    private void fill(int set) {
        int at = set * stride;
        int[] time = shop.time;
        Arrays.fill(entries, at, at + machines, Integer.MAX_VALUE);
        long least = FlatShop.DEAD;
        for (int left = set; left != 0; left &= left - 1) {
            int job = jobs[Integer.numberOfTrailingZeros(left)];
            int others = set ^ Integer.lowestOneBit(left);
            int before = others * stride;
            int row = job * machines;
            int end = shop.release[job];
            for (int machine = 0; machine < machines; machine++) {
                end = Math.max(end, entries[before + machine]) + time[row + machine];
                entries[at + machine] = Math.min(entries[at + machine], end);
            }
            least = Branchless.min(least, cost(others) + shop.cost(job, end));
        }
        entries[at + machines] = (int) (least >>> 32);
        entries[at + machines + 1] = (int) least;
    }
}
