package org.flowproof.exact.engine.tardiness.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.flowproof.exact.engine.shared.BestChildren;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.SeenHashes;
import org.flowproof.exact.engine.shared.Workers;
import org.flowproof.exact.engine.tardiness.kernel.ChildTable;
import org.flowproof.exact.engine.tardiness.kernel.FloatKernels;
import org.flowproof.exact.engine.tardiness.kernel.FloatTrial;

/**
 * One beam search from the first job to the last. It ranks a partial schedule by its cost, plus the {@link DelayRates}
 * times its machines' ends, plus the {@link JobPrices} of the jobs that it has left. Its result does not depend on the
 * number of threads.
 */
final class PricedBeam {
    /** A child's label is its parent, then its lane. */
    private static final int LANE_BITS = 11;

    /** So many jobs that no node has run yet are tried at each depth. */
    private static final int FRESH = 40;

    /** So many children are looked at for each that is kept, since many are another order of the same jobs. */
    private static final int SPARE = 3;

    private final FlatShop shop;
    private final DelayRates delays;
    private final JobPrices prices;
    private final Workers workers;
    private final int width;
    private final BestChildren best;
    private final SeenHashes seen;

    /** For each depth, the job in each lane and the label of each node. */
    private final List<int[]> lanesAt = new ArrayList<>();

    private final List<int[]> labelsAt = new ArrayList<>();
    private PrefixLayer layer;
    private PrefixLayer next;
    private boolean filled;

    PricedBeam(FlatShop shop, DelayRates delays, JobPrices prices, Workers workers, int width) {
        this.shop = shop;
        this.delays = delays;
        this.prices = prices;
        this.workers = workers;
        this.width = width;
        best = new BestChildren(SPARE * width);
        seen = new SeenHashes(width);
        layer = new PrefixLayer(shop, width);
        next = new PrefixLayer(shop, width);
    }

    static long bytes(FlatShop shop, int width) {
        long ofANode =
                2 * PrefixLayer.bytesOfANode(shop) + Integer.BYTES * (long) shop.jobs + Long.BYTES * (3 * SPARE + 4);
        return width * ofANode + Integer.BYTES * (shop.jobs + shop.machines + 8L) * Math.min(shop.jobs + 16, 8 * FRESH);
    }

    /** The widest beam that fits into so many bytes; 0 if there is none. */
    static int widest(FlatShop shop, long bytes) {
        long most =
                Math.min(1 << (Integer.SIZE - LANE_BITS), Integer.MAX_VALUE / 2 / Math.max(shop.machines, shop.jobs));
        return (int) Math.max(0, Math.min(most, (bytes - bytes(shop, 0)) / (bytes(shop, 1) - bytes(shop, 0))));
    }

    /** The estimated nanoseconds for one node at each depth. */
    static long workOfAPath(FlatShop shop) {
        return shop.jobs * nodeWork(shop, Math.min(shop.jobs / 2, 2 * FRESH));
    }

    /** The estimated nanoseconds that a beam of any width takes. */
    static long workOfTheTables(FlatShop shop) {
        return shop.jobs * (3000 + 2L * shop.jobs + 3L * Math.min(shop.jobs, FRESH) * shop.machines);
    }

    private static long nodeWork(FlatShop shop, int lanes) {
        return 300 + 3L * lanes + (4 + lanes / 6L) * shop.machines;
    }

    /** Whether a wider beam would have kept more. */
    boolean wasFilled() {
        return filled;
    }

    int[] run() {
        for (int depth = 0; depth < shop.jobs; depth++) {
            int[] jobs = layer.candidates(prices.bySuitability(depth), FRESH, 1 << LANE_BITS);
            rankChildren(jobs, depth);
            keepChildren(jobs);
        }
        int[] order = new int[shop.jobs];
        int cheapest = IntStream.range(0, layer.size)
                .boxed()
                .min(Comparator.comparingLong(node -> layer.costs[node]))
                .orElseThrow();
        for (int depth = shop.jobs - 1, node = cheapest; depth >= 0; depth--) {
            int label = labelsAt.get(depth)[node];
            order[depth] = lanesAt.get(depth)[laneOf(label)];
            node = label >>> LANE_BITS;
        }
        return order;
    }

    /** Times count from the first node's first machine, and ranks from its own, so that floats hold them well. */
    private void rankChildren(int[] jobs, int depth) {
        PrefixLayer parents = layer;
        int machines = shop.machines;
        long origin = parents.fronts[0];
        double[] price = new double[jobs.length];
        Arrays.setAll(price, lane -> prices.from(depth + 1, jobs[lane]) - prices.from(depth + 1, jobs[0]));
        ChildTable shared = tableOf(jobs, price, delays.rates[depth + 1], origin);
        double zero = standing(0, jobs, price);
        long work = nodeWork(shop, jobs.length);
        workers.forEach(parents.size, work, (from, to) -> {
            FloatKernels kernels = FloatTrial.FASTEST.choose(work * (to - from));
            ChildTable table = new ChildTable(shared);
            long[] keys = new long[jobs.length];
            for (int parent = from; parent < to; parent++) {
                for (int machine = 0; machine < machines; machine++) {
                    table.front[machine] = (float) (parents.fronts[parent * machines + machine] - origin);
                }
                kernels.rankChildren(table);
                float own = (float) (standing(parent, jobs, price) - zero);
                long threshold = best.threshold();
                int count = 0;
                for (int lane = 0; lane < jobs.length; lane++) {
                    long key = BestChildren.key(own + table.ranks[lane], parent << LANE_BITS | lane);
                    if (key < threshold && parents.isFree(parent, jobs[lane])) {
                        keys[count++] = key;
                    }
                }
                if (count > 0) {
                    best.addAll(keys, count);
                }
            }
        });
    }

    /** The part of a rank that all children of a node share. */
    private double standing(int node, int[] jobs, double[] price) {
        double sum = (double) layer.costs[node];
        for (int lane = 0; lane < jobs.length; lane++) {
            sum += price[lane] * layer.freeBit(node, jobs[lane]);
        }
        return sum;
    }

    private ChildTable tableOf(int[] jobs, double[] price, double[] rates, long origin) {
        ChildTable table = new ChildTable(jobs.length, shop.machines);
        for (int lane = 0; lane < jobs.length; lane++) {
            int job = jobs[lane];

            for (int machine = 0; machine < shop.machines; machine++) {
                table.times[machine * table.lanes + lane] = (float) shop.time[job * shop.machines + machine];
            }
            table.release[lane] = (float) (shop.release[job] - origin);
            table.due[lane] = (float) Math.max(0, shop.due[job] - origin);
            table.weight[lane] = (float) shop.weight[job];
            table.base[lane] = (float) ((double) shop.cost(job, origin) - price[lane]);
        }
        for (int machine = 0; machine < shop.machines; machine++) {
            table.rates[machine] = (float) rates[machine];
        }
        return table;
    }

    /** Of children with the same jobs and the same last one it keeps the best alone, so that the beam stays varied. */
    private void keepChildren(int[] jobs) {
        PrefixLayer parents = layer;
        PrefixLayer children = next;
        long[] keys = best.drain();
        int[] labels = new int[Math.min(width, keys.length)];
        int count = 0;
        seen.clear();
        for (int i = 0; i < keys.length && count < width; i++) {
            int label = (int) keys[i];
            int job = jobs[laneOf(label)];
            if (seen.add(parents.hashOfChild(label >>> LANE_BITS, job) + SeenHashes.of(job + shop.jobs))) {
                labels[count++] = label;
            }
        }
        filled |= count == width || keys.length == SPARE * width;
        workers.forEach(count, 30 + 3L * shop.machines, (from, to) -> {
            long[] scratch = new long[shop.machines];
            for (int node = from; node < to; node++) {
                children.setChild(node, parents, labels[node] >>> LANE_BITS, jobs[laneOf(labels[node])], scratch);
            }
        });
        lanesAt.add(jobs);
        labelsAt.add(labels);
        children.size = count;
        layer = children;
        next = parents;
    }

    private static int laneOf(int label) {
        return label & ((1 << LANE_BITS) - 1);
    }
}
