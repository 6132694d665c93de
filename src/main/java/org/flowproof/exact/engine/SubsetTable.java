package org.flowproof.exact.engine;

import java.util.Arrays;

/**
 * The least cost and the floor of every subset of some chosen jobs, by dynamic programming. A subset is a number whose
 * bit b stands for the b-th of them.
 *
 * <p>Some job of a set runs last, after the others, which end no earlier than their floor and cost no less than their
 * entry. So the least over that job's choices, taken for each machine and for the cost apart, is sure.
 */
final class SubsetTable {
    /** Sets that differ only in this many lowest jobs are filled by one thread, in order. */
    private static final int BLOCK_BITS = 9;

    /** The chosen jobs are the first {@link #size} of these. */
    final int[] jobs;

    final int size;
    final int[] floors;
    final long[] costs;
    private final CoarseShop shop;
    private final int machines;

    /** The table of no jobs, which grows by these in turn. */
    SubsetTable(CoarseShop shop, int[] jobs) {
        this(shop, jobs, 0, new int[shop.machines], new long[1]);
    }

    private SubsetTable(CoarseShop shop, int[] jobs, int size, int[] floors, long[] costs) {
        this.shop = shop;
        this.jobs = jobs;
        this.size = size;
        this.floors = floors;
        this.costs = costs;
        machines = shop.machines;
    }

    static boolean isPossible(int size, int machines) {
        return size < 30 && (long) machines << size < 1L << 30;
    }

    static long bytes(int size, int machines) {
        return (long) (machines * Integer.BYTES + Long.BYTES) << size;
    }

    /** Roughly the nanoseconds that filling takes. */
    static long work(int size, int machines) {
        return size * (machines + 3L) << size;
    }

    /** A table of more jobs. Only the sets with a new job are computed. */
    SubsetTable grownTo(int larger, Workers workers) {
        SubsetTable grown = new SubsetTable(shop, jobs, larger, Arrays.copyOf(floors, machines << larger), Arrays.copyOf(costs, 1 << larger));
        int low = Math.min(larger, BLOCK_BITS);
        int high = larger - low;
        int[] wave = new int[1 << high];
        // A block needs only blocks with fewer high jobs, so blocks with equally many can run side by side.
        for (int highJobs = 0; highJobs <= high; highJobs++) {
            int count = 0;
            for (int block = costs.length >> low; block < wave.length; block++) {
                if (Integer.bitCount(block) == highJobs) {
                    wave[count++] = block;
                }
            }
            workers.forEach(count, work(larger, machines) >> high, (from, to) -> {
                for (int i = from; i < to; i++) {
                    for (int set = Math.max(costs.length, wave[i] << low); set < (wave[i] + 1) << low; set++) {
                        grown.fill(set);
                    }
                }
            });
        }
        return grown;
    }

    private void fill(int set) {
        int at = set * machines;
        int[] time = shop.time;
        Arrays.fill(floors, at, at + machines, Integer.MAX_VALUE);
        long least = Layer.DEAD;
        for (int left = set; left != 0; left &= left - 1) {
            int job = jobs[Integer.numberOfTrailingZeros(left)];
            int others = set ^ Integer.lowestOneBit(left);
            int before = others * machines;
            int row = job * machines;
            int end = shop.release[job];
            for (int machine = 0; machine < machines; machine++) {
                end = Math.max(end, floors[before + machine]) + time[row + machine];
                floors[at + machine] = Math.min(floors[at + machine], end);
            }
            least = FlatShop.min(least, costs[others] + shop.cost(job, end));
        }
        costs[set] = least;
    }
}
