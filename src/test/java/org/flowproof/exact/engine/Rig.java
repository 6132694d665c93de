package org.flowproof.exact.engine;

import java.util.Arrays;
import java.util.stream.Stream;
import org.flowproof.exact.Progress;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Schedule;

/** Settings that force each of the engine's paths on small instances, and a context to run single passes in. */
final class Rig {
    static final KernelChoice SCALAR = work -> new ScalarKernels();
    static final KernelChoice VECTOR = work -> new VectorKernels();

    /** Nothing but the lattice and the search, from a poor schedule, so no heuristic can hide a wrong cut. */
    static final Tuning BARE = new Tuning(SCALAR, 512, 300_000, 0, 0, false, 32, 1, 0);

    static final Tuning PRICED = new Tuning(SCALAR, 64, 300_000, 0, 100, false, 32, 2, 0);
    static final Tuning TABLED = new Tuning(SCALAR, 512, 300_000, 0, 1e9, true, 32, 2, 0);
    static final Tuning COARSE = new Tuning(SCALAR, 2, 300_000, 0, 100, false, 32, 1, 0);
    static final Tuning WIDENING = new Tuning(SCALAR, 64, 300_000, 0, 10, false, 0, 1, 0);
    static final Tuning VECTORS = new Tuning(VECTOR, 512, 300_000, 0, 0, false, 32, 1, 0);

    static final Tuning BRIDGED = new Tuning(SCALAR, 512, 300_000, 0, 0, false, 32, 1, 7);

    /** Chunks of a set or two, so that threads and key ranges come into play. */
    static final Tuning SHARED = new Tuning(SCALAR, 64, 500, 0, 1, true, 32, 1, 7);

    private Rig() {}

    static Context context(Instance instance, Tuning tuning) {
        return new Context(
                new CoarseShop(new FlatShop(instance), tuning.ticksPerOperation()),
                new Incumbent(Schedule.asListed(instance), Progress.NONE, true),
                new Workers(1, tuning.chunkWork(), () -> {}),
                new MemoryBudget(1L << 28),
                tuning,
                0);
    }

    /** A real partial schedule: its jobs, its cost, and its machines' times in the shop's ticks. */
    @SuppressWarnings("ArrayRecordComponent")
    record Prefix(long[] set, int last, long cost, int[] ticks) {
        static Stream<Prefix> allOf(Schedule schedule, CoarseShop shop) {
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
