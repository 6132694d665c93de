package org.flowproof.exact.engine.tardiness.bound;

import java.io.Reader;
import java.util.List;
import org.flowproof.exact.engine.shared.JobSets;
import org.flowproof.shop.Branchless;

/**
 * The prefix bound that needs no table of subsets, so it serves any number of jobs.
 *
 * <p>A machine cannot finish a set before the first job reaches it plus the set's load on it, nor before any one job
 * could finish there alone, nor before the machine ahead has finished plus the shortest job. The cost is the best of
 * the {@link MachinePrices} given.
 */
public final class LoadBound implements PrefixBound {
    private final CoarseShop shop;
    private final int machines;
    private final MachinePrices[] priced;

    /** For each job: its time on each machine, then its price in each of {@link #priced}. */
    private final long[] addends;

    private final SetFold sums;

    /** Of each machine: the head, the time, and the negated end of a job that runs alone. */
    private final SetFold minima;

    LoadBound(CoarseShop shop, List<MachinePrices> prices) {
        this.shop = shop;
        machines = shop.machines;
        priced = prices.toArray(new MachinePrices[0]);
        int width = machines + priced.length;
        addends = new long[shop.jobs * width];
        long[] extremes = new long[shop.jobs * 3 * machines];
        for (int job = 0; job < shop.jobs; job++) {
            for (int machine = 0; machine < machines; machine++) {
                int time = shop.time[job * machines + machine];
                int at = (job * machines + machine) * 3;
                addends[job * width + machine] = time;
                extremes[at] = shop.head(job, machine);
                extremes[at + 1] = time;
                extremes[at + 2] = -extremes[at] - time;
            }
            for (int i = 0; i < priced.length; i++) {
                addends[job * width + machines + i] = priced[i].price(job);
            }
        }
        sums = new SetFold(addends, width, false);
        minima = new SetFold(extremes, 3 * machines, true);
    }

    /** With room for the sums of a {@link TableBound} on top. */
    public static long bytes(CoarseShop shop) {
        return SetFold.bytes(shop.jobs, 5 * shop.machines + 5);
    }

    @Override
    public Reader reader() {
        return new LoadReader();
    }

    private final class LoadReader implements Reader {
        private final long[] sum = new long[machines + priced.length];
        private final long[] least = new long[3 * machines];
        private boolean empty;
        private boolean single;

        @Override
        public void open(long[] sets, int at) {
            sums.fold(sets, at, sum);
            minima.fold(sets, at, least);
            int size = JobSets.size(sets, at, shop.jobs);
            empty = size == 0;
            single = size == 1;
        }

        @Override
        public long cost() {
            long cost = 0;
            for (int i = 0; i < priced.length; i++) {
                cost = Branchless.max(cost, priced[i].bound((int) sum[priced[i].machine()], sum[machines + i]));
            }
            return cost;
        }

        @Override
        public long costWithout(int job, long enough) {
            int row = job * sum.length;
            long cost = 0;
            for (int i = 0; i < priced.length && cost < enough; i++) {
                int machine = priced[i].machine();
                int load = (int) (sum[machine] - addends[row + machine]);
                cost = Branchless.max(cost, priced[i].bound(load, sum[machines + i] - addends[row + machines + i]));
            }
            return cost;
        }

        @Override
        public void floor(int[] into) {
            int ahead = 0;
            for (int machine = 0; machine < machines; machine++) {
                int loaded = (int) (least[3 * machine] + sum[machine]);
                int alone = (int) -least[3 * machine + 2];
                ahead = empty ? 0 : Math.max(ahead + (int) least[3 * machine + 1], Math.max(loaded, alone));
                into[machine] = ahead;
            }
        }

        /** The minima are over the whole set, which can only make them smaller. */
        @Override
        public void floorWithout(int job, int[] into) {
            int row = job * machines;
            int ahead = 0;
            for (int machine = 0; machine < machines; machine++) {
                int loaded = (int) (least[3 * machine] + sum[machine]) - shop.time[row + machine];
                ahead = single ? 0 : Math.max(ahead + (int) least[3 * machine + 1], loaded);
                into[machine] = ahead;
            }
        }
    }
}
