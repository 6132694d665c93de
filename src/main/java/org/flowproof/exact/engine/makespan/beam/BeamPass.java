package org.flowproof.exact.engine.makespan.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.flowproof.exact.engine.makespan.node.TwoEndedShop;
import org.flowproof.exact.engine.shared.BestChildren;
import org.flowproof.exact.engine.shared.SeenHashes;
import org.flowproof.exact.engine.shared.Workers;
import org.flowproof.shop.Schedule;

/**
 * One beam search, which fixes jobs at the two ends in turn and keeps the nodes with the best {@link Outlook}. Its
 * result does not depend on the number of threads.
 */
public final class BeamPass {

    /** A child's key is its outlook, then its parent, then its job. */
    private static final int JOB_BITS = 17;

    private static final int PARENT_BITS = 21;
    private static final int OUTLOOK_RANGE = 1 << 24;

    /** The steps into which a key cuts a mean processing time. */
    private static final int OUTLOOK_STEPS = 1 << 12;

    /** So many children are looked at for each that is kept, since most are another order of the same jobs. */
    private static final int SPARE = 3;

    /** After so many layers in which the leader's bound stands still, the width begins to halve. */
    private static final int CALM_LAYERS = 6;

    private static final int LAYERS_OF_A_HALVING = 3;
    private static final int MOST_HALVINGS = 7;

    /** A bound that stands still because more than this share of the jobs do not fit is no sign of calm. */
    private static final double TIGHT = 0.6;

    private static final int LAYERS_BETWEEN_PACKINGS = 16;

    private final TwoEndedShop shop;
    private final Workers workers;

    private final BeamShape shape;
    private final int width;
    private final long limit;
    private final double meanTime;

    /** For each depth, the key of every node, which names its parent and its job. */
    private final List<long[]> trail = new ArrayList<>();

    private BestChildren best;
    private SeenHashes seen;
    private int widthNow;
    private long leadersBound;

    private boolean leaderIsTight;
    private int calmLayers;
    private long work;
    private BeamLayer layer;
    private BeamLayer next;
    private long nodes;

    /** It looks for a schedule below the limit. */
    public BeamPass(TwoEndedShop shop, Workers workers, BeamShape shape, int width, long limit) {
        this.shop = shop;
        this.workers = workers;
        this.shape = shape;
        this.width = width;
        this.limit = limit;

        meanTime = Math.max(1e-3, Arrays.stream(shop.time).average().orElse(0));
        setWidth(width);
        layer = new BeamLayer(shop, width);
        next = new BeamLayer(shop, width);
    }

    /** The widest beam that fits into so many bytes; 0 if there is none. */
    public static int widest(TwoEndedShop shop, long bytes) {
        long most = Math.min(1 << PARENT_BITS, Integer.MAX_VALUE / 2 / Math.max(shop.rowLength(), shop.jobs));
        return shop.jobs >> JOB_BITS > 0
                ? 0
                : (int) Math.max(0, Math.min(most, (bytes - bytes(shop, 0)) / (bytes(shop, 1) - bytes(shop, 0))));
    }

    public static long bytes(TwoEndedShop shop, int width) {
        long ofANode = 2 * BeamLayer.bytesOfANode(shop) + Long.BYTES * (shop.jobs + 3L * SPARE + 4);
        return width * ofANode + (shop.jobs + 8L) * (Integer.BYTES * shop.machines + 64);
    }

    /** The estimated nanoseconds for one node at each of so many depths. */
    public static long workOfAPath(TwoEndedShop shop, int free) {
        return free * nodeWork(shop, free / 2);
    }

    private static long nodeWork(TwoEndedShop shop, int lanes) {
        return 250 + 2L * lanes + (25 + lanes / 5L) * shop.machines;
    }

    /** Its estimated nanoseconds so far. */
    public long work() {
        return work;
    }

    public long nodes() {
        return nodes;
    }

    /** The best schedule that it finds from this start. */
    public Optional<Schedule> run(BeamStart start) {
        int[] path = start.path();
        layer.start(path);
        layer.size = shop.bound(layer.rows, 0) < limit ? 1 : 0;
        int[] ends = new int[shop.jobs - path.length];
        RankTable table = new RankTable(shop, layer.freeInAny());
        for (int depth = 0; depth < ends.length && layer.size > 0; depth++) {
            table = depth % LAYERS_BETWEEN_PACKINGS == LAYERS_BETWEEN_PACKINGS - 1
                    ? new RankTable(shop, layer.freeInAny())
                    : table;
            // Only the front knows of release dates, so it goes on alone until it has passed them.
            boolean waiting = shop.hasReleases && layer.rows[0] < shop.release[shop.jobs - 1];
            ends[depth] = waiting ? TwoEndedShop.FRONT : start.endAt(depth);
            rankChildren(table, ends[depth], ends.length - depth);
            keepChildren(ends[depth]);
            adaptWidth(depth >= 2 * start.lead() || depth % start.lead() != start.lead() - 1);
        }
        return layer.size == 0 ? Optional.empty() : Optional.of(shop.schedule(movesTo(shortest(), path, ends)));
    }

    /**
     * With many jobs and one bottleneck, the bound settles within the first few layers and any beam can keep it. So the
     * beam narrows while its best node's bound stands still, and widens again when that moves or the other end begins.
     */
    private void adaptWidth(boolean sameEnd) {
        long bound = shop.bound(layer.rows, 0);
        calmLayers = bound == leadersBound && sameEnd && !leaderIsTight ? calmLayers + 1 : 0;
        leadersBound = bound;
        int wanted = Math.max(
                1, width >> Math.min(MOST_HALVINGS, Math.max(0, calmLayers - CALM_LAYERS) / LAYERS_OF_A_HALVING));
        if (wanted != widthNow) {
            setWidth(wanted);
        }
    }

    private void setWidth(int wanted) {
        widthNow = wanted;
        best = new BestChildren(SPARE * wanted + 2);
        seen = new SeenHashes(wanted);
    }

    private void rankChildren(RankTable shared, int end, int free) {
        BeamLayer parents = layer;
        long work = nodeWork(shop, shared.jobAt.length);
        this.work += work * parents.size;
        double origin = new Outlook(shop.machines, shape, meanTime, free).of(parents.rows, 0, end);
        double steps = OUTLOOK_STEPS / meanTime;
        nodes += parents.size;
        workers.forEach(parents.size, work, (from, to) -> {
            RankKernel kernel = RankKernels.FASTEST.choose(work * (to - from));
            RankTable table = new RankTable(shared);
            Outlook outlook = new Outlook(shop.machines, shape, meanTime, free);
            long[] keys = new long[table.jobAt.length + 256];
            int count = 0;
            for (int parent = from; parent < to; parent++) {
                double own = steps * (outlook.of(parents.rows, parent * shop.rowLength(), end) - origin)
                        + OUTLOOK_RANGE / 2.0;
                table.setNode(parents.rows, parent * shop.rowLength(), end, limit, outlook);
                kernel.rank(table, end);
                if (parent == 0) {
                    leaderIsTight = table.unfit() > TIGHT * table.jobAt.length;
                }
                count = addKeys(table, parent, end, own, steps * table.unit(), keys, count);
                if (count >= 256 || parent == to - 1) {
                    best.addAll(keys, count);
                    count = 0;
                }
            }
        });
    }

    /** Appends the keys of those children that may be among the best, and returns how many keys there are then. */
    private int addKeys(RankTable table, int parent, int end, double own, double perRank, long[] keys, int before) {
        int worstRank = (int) Math.min(
                RankTable.UNFIT - 1, ((double) (best.threshold() >> (PARENT_BITS + JOB_BITS)) + 1 - own) / perRank + 1);
        int count = before;
        for (int lane = 0; lane < table.jobAt.length; lane++) {
            int job = table.jobAt[lane];
            if (table.ranks[lane] <= worstRank
                    && layer.isFree(parent, job)
                    && !(shop.hasTwins
                            && shop.passesTwin(TwoEndedShop.move(job, end), other -> layer.isFree(parent, other)))) {
                long outlook = Math.max(0, Math.min(OUTLOOK_RANGE, (long) (own + perRank * table.ranks[lane])));
                keys[count++] = (outlook << PARENT_BITS | parent) << JOB_BITS | job;
            }
        }
        return count;
    }

    /** Of children with the same jobs at each end it keeps the best alone, so that the beam stays varied. */
    private void keepChildren(int end) {
        BeamLayer parents = layer;
        BeamLayer children = next;
        long[] keys = best.drain();
        seen.clear();
        int count = 0;
        for (int i = 0; i < keys.length && count < widthNow; i++) {
            long hash = parents.hashOfChild(parentOf(keys[i]), moveOf(keys[i], end));
            if (seen.add(hash)) {
                keys[count++] = keys[i];
            }
        }
        long[] kept = Arrays.copyOf(keys, count);
        workers.forEach(count, 30 + 5L * shop.machines, (from, to) -> {
            for (int node = from; node < to; node++) {
                children.setChild(node, parents, parentOf(kept[node]), moveOf(kept[node], end));
            }
        });
        trail.add(kept);
        children.size = count;
        layer = children;
        next = parents;
    }

    private static int parentOf(long key) {
        return (int) (key >> JOB_BITS) & ((1 << PARENT_BITS) - 1);
    }

    private static int moveOf(long key, int end) {
        return TwoEndedShop.move((int) key & ((1 << JOB_BITS) - 1), end);
    }

    private int shortest() {
        int shortest = 0;
        for (int node = 1; node < layer.size; node++) {
            shortest = shop.bound(layer.rows, node * shop.rowLength())
                            < shop.bound(layer.rows, shortest * shop.rowLength())
                    ? node
                    : shortest;
        }
        return shortest;
    }

    private int[] movesTo(int leaf, int[] path, int[] ends) {
        int[] moves = Arrays.copyOf(path, shop.jobs);
        for (int depth = ends.length - 1, node = leaf; depth >= 0; depth--) {
            long key = trail.get(depth)[node];
            moves[path.length + depth] = moveOf(key, ends[depth]);
            node = parentOf(key);
        }
        return moves;
    }
}
