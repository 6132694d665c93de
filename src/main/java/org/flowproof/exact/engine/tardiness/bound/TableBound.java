package org.flowproof.exact.engine.tardiness.bound;

import java.io.Reader;
import java.util.Arrays;
import org.flowproof.shop.Branchless;
import org.jspecify.annotations.Nullable;

/**
 * The prefix bound from a {@link SubsetTable}, joined with another where the table lacks some jobs.
 *
 * <p>Leaving jobs out of a schedule delays none of the others, so the entry of a set's chosen jobs holds for the whole
 * set. Without release dates every critical path also passes through each job left out, on some machine up to the one
 * in question, which adds that job's shortest such time to the floor.
 */
final class TableBound implements PrefixBound {
    private final SubsetTable table;
    private final @Nullable PrefixBound other;
    private final int machines;

    /** For each job: what it adds to each machine's floor, then its bit in the table. */
    private final long[] addends;

    private final SetFold sums;

    TableBound(CoarseShop shop, SubsetTable table, PrefixBound other) {
        this.table = table;
        this.other = table.jobs.length < shop.jobs ? other : null;
        machines = shop.machines;
        addends = new long[shop.jobs * (machines + 1)];
        for (int job = 0; job < shop.jobs; job++) {
            int bit = Arrays.binarySearch(table.jobs, job);
            long shortest = bit < 0 && !shop.exact.hasReleases ? Long.MAX_VALUE : 0;
            for (int machine = 0; machine < machines; machine++) {
                shortest = Math.min(shortest, shop.time[job * machines + machine]);
                addends[job * (machines + 1) + machine] = shortest;
            }
            addends[job * (machines + 1) + machines] = bit < 0 ? 0 : 1L << bit;
        }
        sums = new SetFold(addends, machines + 1, false);
    }

    @Override
    public Reader reader() {
        return new TableReader(other == null ? null : other.reader());
    }

    private final class TableReader implements Reader {
        private final @Nullable Reader also;
        private final long[] sum = new long[machines + 1];

        /** By bit of the table: the cost of the set without that job. */
        private final long[] costWithoutBit = new long[Long.SIZE + 1];

        private int set;
        private boolean fetched;

        TableReader(@Nullable Reader also) {
            this.also = also;
        }

        @Override
        public void open(long[] sets, int at) {
            sums.fold(sets, at, sum);
            set = (int) sum[machines];
            fetched = false;
            if (also != null) {
                also.open(sets, at);
            }
        }

        @Override
        public long cost() {
            return Branchless.max(table.cost(set), also == null ? 0 : also.cost());
        }

        @Override
        public long costWithout(int job, long enough) {
            if (!fetched) {
                fetchNeighbours();
            }
            long cost = costWithoutBit[Long.numberOfTrailingZeros(addends[job * (machines + 1) + machines])];
            return also == null || cost >= enough ? cost : Branchless.max(cost, also.costWithout(job, enough));
        }

        /** In one loop with no branch on what it reads, so that the cache misses overlap. */
        private void fetchNeighbours() {
            for (int left = set; left != 0; left &= left - 1) {
                costWithoutBit[Integer.numberOfTrailingZeros(left)] = table.cost(set ^ Integer.lowestOneBit(left));
            }
            costWithoutBit[Long.SIZE] = table.cost(set);
            fetched = true;
        }

        @Override
        public void floor(int[] into) {
            if (also != null) {
                also.floor(into);
            }
            for (int machine = 0; machine < machines; machine++) {
                into[machine] =
                        Math.max(also == null ? 0 : into[machine], table.floor(set, machine) + (int) sum[machine]);
            }
        }

        @Override
        public void floorWithout(int job, int[] into) {
            if (also != null) {
                also.floorWithout(job, into);
            }
            int row = job * (machines + 1);
            int others = set - (int) addends[row + machines];
            for (int machine = 0; machine < machines; machine++) {
                int floor = table.floor(others, machine) + (int) (sum[machine] - addends[row + machine]);
                into[machine] = Math.max(also == null ? 0 : into[machine], floor);
            }
        }
    }
}
