package org.flowproof.exact.engine;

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
        this.other = table.size < shop.jobs ? other : null;
        machines = shop.machines;
        addends = new long[shop.jobs * (machines + 1)];
        for (int rank = 0; rank < shop.jobs; rank++) {
            int job = table.jobs[rank];
            long shortest = rank >= table.size && !shop.exact.hasReleases ? Long.MAX_VALUE : 0;
            for (int machine = 0; machine < machines; machine++) {
                shortest = Math.min(shortest, shop.time[job * machines + machine]);
                addends[job * (machines + 1) + machine] = shortest;
            }
            addends[job * (machines + 1) + machines] = rank < table.size ? 1L << rank : 0;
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

        TableReader(@Nullable Reader also) {
            this.also = also;
        }

        @Override
        public void open(long[] sets, int at) {
            sums.fold(sets, at, sum);
            if (also != null) {
                also.open(sets, at);
            }
        }

        @Override
        public long cost() {
            return FlatShop.max(table.costs[(int) sum[machines]], also == null ? 0 : also.cost());
        }

        @Override
        public long costWithout(int job, long enough) {
            long cost = table.costs[entryWithout(job)];
            return also == null || cost >= enough ? cost : FlatShop.max(cost, also.costWithout(job, enough));
        }

        private int entryWithout(int job) {
            return (int) (sum[machines] - addends[job * (machines + 1) + machines]);
        }

        @Override
        public void floor(int[] into) {
            int at = (int) sum[machines] * machines;
            if (also == null) {
                System.arraycopy(table.floors, at, into, 0, machines);
                return;
            }
            also.floor(into);
            for (int machine = 0; machine < machines; machine++) {
                into[machine] = Math.max(into[machine], table.floors[at + machine] + (int) sum[machine]);
            }
        }

        @Override
        public void floorWithout(int job, int[] into) {
            int at = entryWithout(job) * machines;
            if (also == null) {
                System.arraycopy(table.floors, at, into, 0, machines);
                return;
            }
            also.floorWithout(job, into);
            for (int machine = 0, row = job * (machines + 1); machine < machines; machine++) {
                into[machine] = Math.max(into[machine], table.floors[at + machine] + (int) (sum[machine] - addends[row + machine]));
            }
        }
    }
}
