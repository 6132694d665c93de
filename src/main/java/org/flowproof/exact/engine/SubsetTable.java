package org.flowproof.exact.engine;

import java.util.Arrays;

/**
 * The prefix bound of every subset, by dynamic programming. It is stronger than {@link LoadBound}, for 2^n entries.
 *
 * <p>Some job of a set runs last, after the others, which end no earlier than their floor and cost no less than their
 * entry. So the least over that job's choices, taken for each machine and for the cost apart, is sure.
 */
final class SubsetTable implements PrefixBound {
    /** Sets that differ only in this many lowest jobs are filled by one thread, in order. */
    private static final int BLOCK_BITS = 9;

    private final CoarseShop shop;
    private final int machines;
    private final int[] floors;
    private final long[] costs;

    SubsetTable(CoarseShop shop, Workers workers) {
        this.shop = shop;
        machines = shop.machines;
        floors = new int[machines << shop.jobs];
        costs = new long[1 << shop.jobs];
        int low = Math.min(shop.jobs, BLOCK_BITS);
        int high = shop.jobs - low;
        int[] wave = new int[1 << high];
        // A block needs only blocks with fewer high jobs, so blocks with equally many can run side by side.
        for (int size = 0; size <= high; size++) {
            int count = 0;
            for (int block = 0; block < wave.length; block++) {
                if (Integer.bitCount(block) == size) {
                    wave[count++] = block;
                }
            }
            workers.forEach(count, work(shop) >> high, (from, to) -> {
                for (int i = from; i < to; i++) {
                    for (int set = Math.max(1, wave[i] << low); set < (wave[i] + 1) << low; set++) {
                        fill(set);
                    }
                }
            });
        }
    }

    static boolean isPossible(CoarseShop shop) {
        return shop.jobs < 30 && (long) shop.machines << shop.jobs < 1L << 30;
    }

    static long bytes(CoarseShop shop) {
        return (long) (shop.machines * Integer.BYTES + Long.BYTES) << shop.jobs;
    }

    /** Roughly the nanoseconds that filling takes. */
    static long work(CoarseShop shop) {
        int cacheMisses = shop.jobs > 22 ? 2 : 1;
        return cacheMisses * shop.jobs * (shop.machines + 3L) << (shop.jobs - 1);
    }

    private void fill(int set) {
        int at = set * machines;
        int[] time = shop.time;
        Arrays.fill(floors, at, at + machines, Integer.MAX_VALUE);
        long least = Long.MAX_VALUE / 2;
        for (int left = set; left != 0; left &= left - 1) {
            int job = Integer.numberOfTrailingZeros(left);
            int others = set ^ (1 << job);
            int before = others * machines;
            int row = job * machines;
            int end = shop.release[job];
            for (int machine = 0; machine < machines; machine++) {
                end = Math.max(end, floors[before + machine]) + time[row + machine];
                floors[at + machine] = Math.min(floors[at + machine], end);
            }
            least = -FlatShop.max(-least, -costs[others] - shop.cost(job, end));
        }
        costs[set] = least;
    }

    @Override
    public Reader reader() {
        return new Reader() {
            private int set;

            @Override
            public void open(long[] sets, int at) {
                set = (int) sets[at];
            }

            @Override
            public long cost() {
                return costs[set];
            }

            @Override
            public void floor(int[] into) {
                System.arraycopy(floors, set * machines, into, 0, machines);
            }

            @Override
            public long costWithout(int job, long enough) {
                return costs[set ^ (1 << job)];
            }

            @Override
            public void floorWithout(int job, int[] into) {
                System.arraycopy(floors, (set ^ (1 << job)) * machines, into, 0, machines);
            }
        };
    }
}
