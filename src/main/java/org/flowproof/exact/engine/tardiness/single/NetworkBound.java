package org.flowproof.exact.engine.tardiness.single;

import java.io.Reader;
import java.util.Arrays;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.JobSets;
import org.flowproof.exact.engine.tardiness.bound.CoarseShop;
import org.flowproof.exact.engine.tardiness.bound.FixedPoint;
import org.flowproof.exact.engine.tardiness.bound.PrefixBound;
import org.flowproof.exact.engine.tardiness.bound.SetFold;
import org.flowproof.shop.Branchless;

/**
 * The prefix bound of a {@link TimeNetwork}. It holds for the sets that start the optimum which the network keeps.
 *
 * <p>Such a set's order is one of the sequences that end at its load with its last job. So it costs at least the
 * cheapest of those, plus its jobs' prices.
 */
final class NetworkBound implements PrefixBound {
    private final CoarseShop shop;
    private final FixedPoint scale;
    private final SetFold sums;
    /** The runs that end at time t are {@code firstEnding[t]} up to {@code firstEnding[t + 1]}. */
    private final int[] firstEnding;

    private final char[] job;
    private final long[] cheapest;

    NetworkBound(CoarseShop shop, long[] price, int[] firstEnding, char[] job, long[] cheapest) {
        this.shop = shop;
        this.firstEnding = firstEnding;
        this.job = job;
        this.cheapest = cheapest;
        scale = new FixedPoint(shop);
        long[] addends = new long[2 * shop.jobs];
        Arrays.setAll(addends, at -> at % 2 == 0 ? shop.time[at / 2] : price[at / 2]);
        sums = new SetFold(addends, 2, false);
    }

    @Override
    public Reader reader() {
        return new NetworkReader();
    }

    private final class NetworkReader implements Reader {
        /** The load, and the prices. */
        private final long[] sum = new long[2];
        /** The jobs that can end at the set's load, and for each of those the cheapest sequence that does so. */
        private final long[] possible = new long[JobSets.words(shop.jobs)];

        private final long[] endingWith = new long[shop.jobs];
        private long least;

        @Override
        public void open(long[] sets, int at) {
            sums.fold(sets, at, sum);
            Arrays.fill(possible, 0);
            long lowest = load() == 0 ? 0 : TimeNetwork.UNREACHABLE;
            for (int run = firstEnding[load()]; run < firstEnding[load() + 1]; run++) {
                int last = job[run];
                JobSets.add(possible, 0, last);
                endingWith[last] = cheapest[run];
                lowest = JobSets.contains(sets, at, last) ? Branchless.min(lowest, cheapest[run]) : lowest;
            }
            least = lowest;
        }

        @Override
        public void keepPossibleLast(long[] lastJobs, int at) {
            for (int word = 0; word < possible.length; word++) {
                lastJobs[at + word] &= possible[word];
            }
        }

        private int load() {
            return (int) sum[0];
        }

        private long toBound(long sequence) {
            return sequence == TimeNetwork.UNREACHABLE ? FlatShop.DEAD : scale.toBound(sequence + sum[1]);
        }

        @Override
        public long cost() {
            return toBound(least);
        }

        @Override
        public long costWithout(int last, long enough) {
            long sequence = JobSets.contains(possible, 0, last) ? endingWith[last] : TimeNetwork.UNREACHABLE;
            return Branchless.max(0, toBound(sequence) - shop.cost(last, load()));
        }

        @Override
        public void floor(int[] into) {
            into[0] = load();
        }

        @Override
        public void floorWithout(int last, int[] into) {
            into[0] = load() - shop.time[last];
        }
    }
}
