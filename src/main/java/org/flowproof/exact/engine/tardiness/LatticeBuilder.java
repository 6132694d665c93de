package org.flowproof.exact.engine.tardiness;

import java.util.Arrays;
import org.flowproof.exact.engine.shared.EnginePart;
import org.flowproof.exact.engine.shared.JobSets;
import org.flowproof.exact.engine.shared.LongList;
import org.flowproof.exact.engine.tardiness.bound.PrefixBound;
import org.flowproof.exact.engine.tardiness.kernel.RowScale;
import org.flowproof.exact.engine.tardiness.lattice.CostTarget;
import org.flowproof.exact.engine.tardiness.lattice.CostToGoPass;
import org.flowproof.exact.engine.tardiness.lattice.EdgeScreen;
import org.flowproof.exact.engine.tardiness.lattice.Lattice;
import org.flowproof.exact.engine.tardiness.lattice.Layer;
import org.flowproof.exact.engine.tardiness.lattice.LayerMerge;
import org.flowproof.exact.engine.tardiness.lattice.PrefixFloors;
import org.flowproof.exact.engine.tardiness.lattice.SearchContext;
import org.flowproof.exact.engine.tardiness.region.Region;
import org.flowproof.exact.engine.tardiness.waist.WaistDetector;

/**
 * Builds a region's lattice from the full set downwards, keeping only the sets that may stay below the limit.
 *
 * <p>Late jobs are at the end of a schedule, so going backwards meets most of the cost first and bounds it sharply,
 * while the loose {@link PrefixBound} covers only the cheap start.
 */
final class LatticeBuilder {
    private static final int SAMPLES = 4096;

    /** A layer that passes its width is cut to this fraction of it. */
    static final int NARROWING = 4;
    /** With hundreds of jobs, only a short stretch of the layers is wide. */
    private static final int MOST_WIDE_LAYERS = 15;

    private static final long SHORT_LAYER_NANOS = 200_000_000;

    private final SearchContext context;
    private final LatticeShares shares;
    private final Lattice lattice;
    private final Region region;
    private final CostTarget target;
    private final EdgeScreen screen;
    private final CostToGoPass costToGoPass;
    private final int words;
    private Layer layer;
    private LongList sets;
    private LongList totals;

    LatticeBuilder(
            SearchContext context,
            LatticeShares shares,
            Lattice lattice,
            Region region,
            RowScale rowScale,
            CostTarget target) {
        this.context = context;
        this.shares = shares;
        this.lattice = lattice;
        this.region = region;
        this.target = target;
        int jobs = context.shop.jobs;
        screen = new EdgeScreen(context, region);
        costToGoPass = new CostToGoPass(context, rowScale);
        words = JobSets.words(jobs);
        sets = LongList.ofSize(words, context.memory);
        totals = LongList.ofSize(1, context.memory);
        System.arraycopy(JobSets.all(jobs), 0, sets.array(), 0, words);
        int[] floor = new int[context.shop.machines];
        floors(shares.prefixBound(region)).read(0, floor);
        layer = costToGoPass.lastLayer(floor);
        lattice.put(jobs, layer);
        lattice.use(layer);
    }

    /**
     * Builds all layers, or as many as it takes to meet the target. Once a layer has more than {@code width} sets, or the
     * time limit rules a proof out, it settles for a bound: it lowers the target to keep the layers narrow.
     */
    void build(int width) {
        WaistDetector waist = new WaistDetector(context, lattice, target);
        int size = 1;
        int most = width;
        long forPrices = 0;
        for (int done = context.shop.jobs; done > 0 && !target.isMet(); done--) {
            int live = Math.min(layer.size, most);
            long work = layerWork(done) * live * Math.max(1, live / size);
            shares.keepUp(work, done - 1);
            // Better prices make the next layer small, which is no reason to fit worse ones after that.
            forPrices = Math.max(work, forPrices / 2);
            // Prices can only find what the first jobs cost.
            if (context.incumbent.costOfFirst(done) > (target.limit() - target.bound()) / 2) {
                shares.priceLayer(sets.array(), done, forPrices);
            }
            shares.priceHaste(sets.array(), done, layer, forPrices);
            size = layer.size;
            long started = context.task.clock.elapsedNanos();
            addLayerBelow(done);
            long nanos = context.task.clock.elapsedNanos() - started;
            target.raiseBound(totals);
            if (!target.isMet() && waist.isWorthSearching(done - 1, sets.array(), totals.array())) {
                long forWaist = (long) ((double) (layerWork(done) * layer.size) * shares.waistShare(waist));
                context.scheduler.run(EnginePart.WAIST, () -> waist.search(forWaist));
            }
            // A search that gets most of the work may well end the proof, whatever the lattice does.
            boolean waistLeads = waist.isSearching() && shares.waistShare(waist) >= 1;
            most = layer.size > most ? Math.min(most, Math.max(1, width / NARROWING)) : most;
            most = layer.size < size || waistLeads ? most : Math.min(most, widthInTime(done - 1, nanos));
            if (layer.size > most) {
                target.lowerTo(totalAtRank(most));
            }
        }
        waist.release();
        sets.release();
        totals.release();
    }

    /**
     * A lattice that the time limit cuts off gives no bound. While its layers still grow, the rest takes at least as long
     * as if half of its layers were like the last. Short layers go by no clock, so that short runs repeat.
     */
    private int widthInTime(int layersLeft, long nanosOfLayer) {
        double affordable = context.task.clock.nanosLeft() / (double) nanosOfLayer;
        return nanosOfLayer < SHORT_LAYER_NANOS || affordable >= Math.min(MOST_WIDE_LAYERS, 0.5 * layersLeft)
                ? Integer.MAX_VALUE
                : (int) Math.max(1, layer.size * affordable / (2 * layersLeft));
    }

    private long layerWork(int done) {
        int machines = context.shop.machines;
        return EdgeScreen.setWork(done, machines) + 4 * CostToGoPass.edgeWork(machines);
    }

    private void addLayerBelow(int done) {
        PrefixBound prefix = shares.prefixBound(region);
        long limit = target.limit();
        Layer above = layer;
        LongList lastJobs = LongList.ofSize(sets.size(), context.memory);
        screen.run(done, above, sets.array(), totals.array(), prefix, shares.hasteBound(), limit, lastJobs.array());
        totals.release();
        LayerMerge.Merged merged = new LayerMerge(context, sets.array(), lastJobs.array()).run();
        lastJobs.release();
        sets.release();
        layer = merged.layer();
        sets = merged.sets();
        totals = LongList.ofSize(layer.size, context.memory);
        costToGoPass.run(layer, above, () -> floors(prefix), limit, totals.array());
        lattice.put(done - 1, layer);
        lattice.use(layer);
    }

    private CostToGoPass.Floors floors(PrefixBound prefix) {
        return new PrefixFloors(context.shop, prefix, shares.hasteBound(), sets.array());
    }

    /** About the total that {@code rank} sets of the layer are below. */
    private long totalAtRank(int rank) {
        int stride = layer.size / SAMPLES + 1;
        long[] sample = new long[(layer.size + stride - 1) / stride];
        for (int i = 0; i < sample.length; i++) {
            sample[i] = totals.get(i * stride);
        }
        Arrays.sort(sample);
        return sample[rank / stride];
    }
}
