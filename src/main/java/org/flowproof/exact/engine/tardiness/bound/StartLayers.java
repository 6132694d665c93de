package org.flowproof.exact.engine.tardiness.bound;

import java.util.Arrays;
import java.util.List;
import org.flowproof.exact.engine.shared.JobSets;
import org.flowproof.exact.engine.shared.Workers;

/**
 * Real starts of one length, which all move on by one job at a time. It keeps those whose {@link StartExcess excess} is below a
 * ceiling, and lowers the ceiling when they are too many.
 */
final class StartLayers {
    /**
     * The prices under which the starts are judged.
     *
     * @param plans at the prices that {@code slots} has now
     * @param haste as in {@link PricedSets}
     * @param amidOthers whether other jobs may run before and after, so that machines may be busy until the horizon at first, and
     *     nothing is known of what a delay costs
     */
    record Terms(SlotRelaxation slots, JobTotals plans, long haste, boolean amidOthers) {}

    private static final int NARROWEST_SHARE = 256;

    private final CoarseShop shop;
    private final FixedPoint scale;
    private final Terms terms;
    private final long[] totals;

    /** By machine, then time. */
    private final long[][] priceUntil;

    private final Workers workers;

    /** Each thread makes the starts of its own share of the sets: those whose jobs' numbers have its sum, modulo the shares. */
    private StartTable[] starts;

    private StartTable[] longer;
    private long work;

    /** It has no start yet, and keeps at most so many. */
    StartLayers(CoarseShop shop, Terms terms, int width, long ceiling, Workers workers) {
        this.shop = shop;
        this.terms = terms;
        this.workers = workers;
        scale = new FixedPoint(shop);
        totals = withHaste(terms.plans.least, terms.haste, shop);
        priceUntil = terms.slots.pricesUntil((terms.amidOthers ? 2 : 1) * shop.horizon, terms.haste);
        int shares = Math.max(1, Math.min(workers.threads(), width / NARROWEST_SHARE));
        starts = new StartTable[shares];
        longer = new StartTable[shares];
        for (int share = 0; share < shares; share++) {
            starts[share] = new StartTable(width / shares, shop);
            starts[share].clear(ceiling);
            longer[share] = new StartTable(width / shares, shop);
        }
    }

    /** The jobs' totals if all time on the last machine were dearer by the haste. */
    static long[] withHaste(long[] totals, long haste, CoarseShop shop) {
        long[] raised = new long[shop.jobs];
        Arrays.setAll(raised, job -> totals[job] + haste * shop.time[(job + 1) * shop.machines - 1]);
        return raised;
    }

    static long bytes(CoarseShop shop, int width) {
        return 2 * StartTable.bytes(width, shop) + 2 * (shop.horizon + 1L) * shop.machines * Long.BYTES;
    }

    /** Roughly the nanoseconds for one start. */
    static long startWork(CoarseShop shop) {
        return 4L * shop.jobs + 100 + shop.machines * (20 + 4L * shop.machines);
    }

    /** The estimated nanoseconds so far. */
    long work() {
        return work;
    }

    List<StartTable> tables() {
        return List.of(starts);
    }

    /** Every start so far with less excess is still here, or has moved on, or is dominated by one that has. */
    long ceiling() {
        return Arrays.stream(starts).mapToLong(StartTable::ceiling).min().orElseThrow();
    }

    /** Of the present length. It is at most the ceiling. */
    long leastExcess() {
        return Arrays.stream(starts).mapToLong(StartTable::leastExcess).min().orElseThrow();
    }

    /** Adds a start of the present length. Its cost is in fixed point. */
    void add(long[] set, int[] ends, long cost) {
        long net = cost;
        long sum = 0;
        for (int job = 0; job < shop.jobs; job++) {
            net -= JobSets.contains(set, 0, job) ? totals[job] : 0;
            sum += JobSets.contains(set, 0, job) ? job : 0;
        }
        StartTable table = starts[(int) (sum % starts.length)];
        if (excessOf(net, ends) < table.ceiling()) {
            table.offer(set, ends, net, excessOf(net, ends), StartTable.UNKNOWN_RATE);
        }
    }

    private long excessOf(long net, int[] ends) {
        long excess = net;
        for (int machine = 0; machine < ends.length; machine++) {
            excess += priceUntil[machine][ends[machine]];
        }
        return excess;
    }

    void lengthen() {
        long all = Arrays.stream(starts).mapToLong(StartTable::count).sum() * startWork(shop);
        long ceiling = ceiling();
        work += all;
        workers.forEach(longer.length, all / longer.length, (from, to) -> {
            for (int share = from; share < to; share++) {
                longer[share].clear(ceiling);
                for (StartTable table : starts) {
                    lengthenAll(table, share);
                }
            }
        });
        StartTable[] shorter = starts;
        starts = longer;
        longer = shorter;
    }

    private void lengthenAll(StartTable from, int share) {
        int[] ends = new int[shop.machines];
        long[] set = new long[JobSets.words(shop.jobs)];
        for (int start = 0; start < from.count(); start++) {
            if (start % 256 == 255) {
                workers.poll();
            }
            if (from.excess[start] < longer[share].ceiling()) {
                System.arraycopy(from.jobs, start * set.length, set, 0, set.length);
                lengthenOne(from, start, set, share, ends);
            }
        }
    }

    /** Adds each job that makes a set of this share. */
    private void lengthenOne(StartTable from, int start, long[] set, int share, int[] ends) {
        StartTable into = longer[share];
        long weightLeft = shop.exact.totalWeight;
        long sum = 0;
        for (int word = 0; word < set.length; word++) {
            for (long left = set[word]; left != 0; left &= left - 1) {
                int job = word * JobSets.BITS + Long.numberOfTrailingZeros(left);
                weightLeft -= shop.exact.weight[job];
                sum += job;
            }
        }
        long[] regrets = terms.plans.regretsAt(from.free[start * ends.length]);
        for (int job = Math.floorMod(share - sum, longer.length); job < shop.jobs; job += longer.length) {
            if (from.excess[start] + regrets[job] >= into.ceiling() || JobSets.contains(set, 0, job)) {
                continue;
            }
            long net = from.net[start] + scale.of(shop.append(job, from.free, start * ends.length, ends)) - totals[job];
            long excess = excessOf(net, ends);
            if (excess < into.ceiling()) {
                long perTick = terms.amidOthers
                        ? StartTable.UNKNOWN_RATE
                        : scale.atLeast((weightLeft - shop.exact.weight[job]) * shop.tick) + terms.haste;
                JobSets.add(set, 0, job);
                into.offer(set, ends, net, excess, perTick);
                JobSets.remove(set, 0, job);
            }
        }
    }
}
