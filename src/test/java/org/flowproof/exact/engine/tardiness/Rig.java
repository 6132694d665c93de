package org.flowproof.exact.engine.tardiness;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowproof.exact.Progress;
import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.exact.engine.shared.JobSets;
import org.flowproof.exact.engine.shared.KernelChoice;
import org.flowproof.exact.engine.shared.ProofTask;
import org.flowproof.exact.engine.tardiness.bound.CoarseShop;
import org.flowproof.exact.engine.tardiness.kernel.RowKernels;
import org.flowproof.exact.engine.tardiness.kernel.RowScale;
import org.flowproof.exact.engine.tardiness.kernel.ScalarRowKernels;
import org.flowproof.exact.engine.tardiness.kernel.VectorRowKernels;
import org.flowproof.exact.engine.tardiness.lattice.CostTarget;
import org.flowproof.exact.engine.tardiness.lattice.Lattice;
import org.flowproof.exact.engine.tardiness.lattice.SearchContext;
import org.flowproof.exact.engine.tardiness.lattice.Tuning;
import org.flowproof.exact.engine.tardiness.region.Region;
import org.flowproof.shop.Instance;
import org.flowproof.shop.PlainProblem;
import org.flowproof.shop.Schedule;

/** Settings that force each of the engine's paths on small instances, and a context to run single passes in. */
public final class Rig {
    public static final KernelChoice<RowKernels> SCALAR = work -> new ScalarRowKernels();
    public static final KernelChoice<RowKernels> VECTOR = work -> new VectorRowKernels();

    /** Nothing but the lattice and the search, from a poor schedule, so no heuristic can hide a wrong cut. */
    public static final Tuning BARE = new Dials().tuning();

    public static final Tuning PRICED = new Dials()
            .withTicksPerOperation(64)
            .withBoundEffort(100, false)
            .withFirstWidth(2)
            .tuning();
    /** Enough effort that every layer gets slot prices and a search over starts. */
    public static final Tuning SLOT_PRICED =
            new Dials().withTicksPerOperation(8).withBoundEffort(3000, false).tuning();

    /** So much that the searches for haste get to the end of each layer's sets too. */
    public static final Tuning HASTY = new Dials()
            .withTicksPerOperation(32)
            .withBoundEffort(200_000, false)
            .tuning();

    public static final Tuning TABLED =
            new Dials().withBoundEffort(1e9, true).withFirstWidth(2).tuning();
    public static final Tuning COARSE =
            new Dials().withTicksPerOperation(2).withBoundEffort(100, false).tuning();
    public static final Tuning WIDENING = new Dials()
            .withTicksPerOperation(64)
            .withBoundEffort(10, false)
            .withProofFirstJobs(0)
            .tuning();
    public static final Tuning VECTORS = new Dials().withKernels(VECTOR).tuning();

    public static final Tuning WAISTED = new Dials().withWaistSets(7).tuning();

    /** Chunks of a set or two, so that threads and key ranges come into play. */
    public static final Tuning SHARED = new Dials()
            .withTicksPerOperation(64)
            .withChunkWork(500)
            .withBoundEffort(1, true)
            .withWaistSets(7)
            .tuning();

    private Rig() {}

    public static SearchContext context(Instance instance, Tuning tuning) {
        return context(instance, tuning, List.of());
    }

    public static SearchContext context(Instance instance, Tuning tuning, List<Integer> pinnedStart) {
        ProofTask task =
                task(instance, tuning, SolveOptions.defaults().withThreads(1).withPinnedStart(pinnedStart));
        return new SearchContext(
                new CoarseShop(new FlatShop(PlainProblem.of(instance)), tuning.ticksPerOperation()), task, tuning);
    }

    /** The whole proof, from the listed order. */
    public static ProofTask task(Instance instance, Tuning tuning, SolveOptions options) {
        return new ProofTask(
                new Incumbent(Schedule.asListed(instance), Progress.NONE, true, options.pinnedStart()),
                options.withMemoryBytes(1L << 28),
                ProofTask.Portion.WHOLE,
                tuning.parts(),
                tuning.chunkWork());
    }

    public static void build(
            SearchContext context, Lattice lattice, Region region, RowScale rowScale, CostTarget target) {
        LatticeShares shares = new LatticeShares(context.shop, context.task, context.tuning);
        new LatticeBuilder(context, shares, lattice, region, rowScale, target).build(Integer.MAX_VALUE);
    }

    /** The cheapest schedule that costs more and is one swap away, or the same if there is none. */
    public static Schedule justWorseThan(Schedule best) {
        int jobs = best.tour().length;
        return IntStream.range(0, jobs * jobs)
                .mapToObj(pair -> {
                    int[] order = best.tour();
                    order[pair / jobs] = best.tour()[pair % jobs];
                    order[pair % jobs] = best.tour()[pair / jobs];
                    return Schedule.ofTour(best.instance(), order);
                })
                .filter(other -> other.cost() > best.cost())
                .min(Comparator.comparingLong(Schedule::cost))
                .orElse(best);
    }

    /** A real partial schedule: its jobs, its cost, and its machines' times in the shop's ticks. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Prefix(long[] set, int last, long cost, int[] ticks) {
        public static Stream<Prefix> allOf(Schedule schedule, CoarseShop shop) {
            long origin = schedule.instance().jobs().stream()
                    .mapToLong(job -> job.release())
                    .min()
                    .orElseThrow();
            long[][] ends = schedule.operationEnds();
            int[] order = schedule.order();
            Stream.Builder<Prefix> prefixes = Stream.builder();
            long[] set = new long[JobSets.words(order.length)];
            long cost = 0;
            for (int position = 0; position < order.length; position++) {
                JobSets.add(set, 0, order[position]);
                cost += schedule.jobAt(position).weight() * schedule.tardinessAt(position);
                int[] ticks = Arrays.stream(ends[position])
                        .mapToInt(end -> Math.toIntExact((end - origin) / shop.tick))
                        .toArray();
                prefixes.add(new Prefix(set.clone(), order[position], cost, ticks));
            }
            return prefixes.build();
        }
    }
}
