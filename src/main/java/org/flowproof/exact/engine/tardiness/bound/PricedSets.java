package org.flowproof.exact.engine.tardiness.bound;

import org.flowproof.exact.engine.shared.JobSets;
import org.flowproof.shop.Branchless;

/**
 * For every set that runs first, a bound on its cost plus a rate, the <em>haste</em>, times its end on the last machine.
 *
 * <p>The argument of {@link SlotRelaxation} holds for any set of jobs: it costs at least its jobs' least totals, less the price of
 * all time. That is a sum over the set, and it is sharp near the sets that the prices were fitted to. The {@link StartExcess} comes
 * on top.
 *
 * <p>A floor and a least cost come from different orders, and real orders are far from having both. Haste joins the two. A set's end
 * on the last machine is its load plus the idle time there, which is at least that of its start. So the load goes into the jobs' totals, and
 * the idle time into the excess.
 */
public final class PricedSets {
    private final FixedPoint scale;
    private final long haste;
    private final long[] totals;
    private final SetFold sums;
    private final StartExcess.Found excess;
    private final long allPrices;

    /** In fixed point: the haste for a tick, by job its least total, the excess under that haste, and the price of all time. */
    PricedSets(CoarseShop shop, long haste, long[] totals, StartExcess.Found excess, long allPrices) {
        this.haste = haste;
        this.excess = excess;
        this.allPrices = allPrices;
        this.totals = StartLayers.withHaste(totals, haste, shop);
        scale = new FixedPoint(shop);
        sums = new SetFold(this.totals, 1, false);
    }

    static long bytes(int jobs) {
        return SetFold.bytes(jobs, 1) + 2L * Long.BYTES * (jobs + 1);
    }

    /** The least cost of a set with this {@link SetReader#value}, in an order that has left the shop by this time. */
    public long costBy(long value, int time) {
        return scale.toBound(value - haste * time);
    }

    /** For one thread. */
    public final class SetReader {
        private final long[] sum = new long[1];
        private final long[] set = new long[JobSets.words(totals.length)];
        private int size;

        /** Moves to the set at {@code sets[at..]}. */
        public void open(long[] sets, int at) {
            sums.fold(sets, at, sum);
            System.arraycopy(sets, at, set, 0, set.length);
            size = JobSets.size(sets, at, totals.length);
        }

        /** The bound, in fixed point. */
        public long value() {
            return sum[0] - allPrices + excess.of(set, size);
        }

        /** The same for the set less one of its jobs. */
        public long valueWithout(int job) {
            JobSets.remove(set, 0, job);
            long value = sum[0] - totals[job] - allPrices + excess.of(set, size - 1);
            JobSets.add(set, 0, job);
            return value;
        }
    }

    /** The better of this and another bound, which also gives the floors. This one must have no haste. */
    PrefixBound over(PrefixBound other) {
        return () -> new SlotPriceReader(other.reader());
    }

    private final class SlotPriceReader implements PrefixBound.Reader {
        private final PrefixBound.Reader also;
        private final SetReader own = new SetReader();

        SlotPriceReader(PrefixBound.Reader also) {
            this.also = also;
        }

        @Override
        public void open(long[] sets, int at) {
            also.open(sets, at);
            own.open(sets, at);
        }

        @Override
        public long cost() {
            return Branchless.max(also.cost(), scale.toBound(own.value()));
        }

        @Override
        public long costWithout(int job, long enough) {
            long cost = scale.toBound(own.valueWithout(job));
            return cost >= enough ? cost : Branchless.max(cost, also.costWithout(job, enough));
        }

        @Override
        public void floor(int[] into) {
            also.floor(into);
        }

        @Override
        public void floorWithout(int job, int[] into) {
            also.floorWithout(job, into);
        }
    }
}
