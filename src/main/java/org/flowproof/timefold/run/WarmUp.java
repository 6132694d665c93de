package org.flowproof.timefold.run;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.flowproof.exact.ExactSolver;
import org.flowproof.exact.SolveOptions;
import org.flowproof.instances.DueDateClass;
import org.flowproof.instances.Generator;
import org.flowproof.shop.Buffers;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Objective;
import org.flowproof.shop.ObjectiveKind;
import org.flowproof.timefold.ExactMethods;

/** Unrecorded solves that let the JVM load and compile a method, so that its first timed run is not its slowest. */
public final class WarmUp {
    private static final long MEMORY_BYTES = 16 << 20;
    private static final long NANOS_PER_INSTANCE = 100_000_000;
    private static final long MOST_NANOS = 1_000_000_000;

    private WarmUp() {}

    /** Solves the instances in turn, until there has been enough of it or a solve returns false. */
    public static void run(IntFunction<Instance> instances, BooleanSupplier enough, Predicate<Instance> solve) {
        int turn = 0;
        while (!enough.getAsBoolean() && solve.test(instances.apply(turn))) {
            turn++;
        }
    }

    /** Runs exact methods on one thread, on made-up instances whose negative seeds no experiment has. */
    public static void exact(
            List<ExactSolver> solvers, Objective objective, int jobs, int machines, BooleanSupplier enough) {
        exact(solvers, turn -> growing(jobs, machines, turn).withObjective(objective), enough);
    }

    private static void exact(List<ExactSolver> solvers, IntFunction<Instance> instances, BooleanSupplier enough) {
        SolveOptions options = smallOptions().withStopRequest(enough);
        run(instances, enough, instance -> {
            solvers.forEach(solver -> solver.solve(instance, options));
            return true;
        });
    }

    /**
     * Loads an exact method by one tiny proof. The times of a set are compared with each other, so it goes on a little
     * longer for each further instance, up to a second in all. Instances with rules have a search of their own, which
     * blocking is enough to call for.
     */
    public static void before(Method method, List<Instance> instances) {
        Objective objective = instances.get(0).objective();
        ExactSolver solver = ExactMethods.named(method.name());
        List<Buffers> kinds = instances.stream()
                .map(instance -> instance.hasRules() ? Buffers.BLOCKING : Buffers.UNLIMITED)
                .distinct()
                .toList();
        kinds.forEach(
                kind -> solver.solve(madeUp(9, 4, 0).withObjective(objective).withBuffers(kind), smallOptions()));
        long until = System.nanoTime() + Math.min(MOST_NANOS, NANOS_PER_INSTANCE * (instances.size() - 1));
        int[] size = switch (ObjectiveKind.of(objective)) {
            case SUM -> new int[] {13, 6};
            // A proof of 13 jobs would end before the engine has tried its vector lanes.
            case MAKESPAN -> new int[] {17, 12};
        };
        IntFunction<Instance> inTurn = turn -> {
            Buffers kind = kinds.get(turn % kinds.size());
            Instance plain = kind.equals(Buffers.UNLIMITED) ? growing(size[0], size[1], turn) : growing(11, 5, turn);
            return plain.withObjective(objective).withBuffers(kind);
        };
        exact(List.of(solver), inTurn, () -> System.nanoTime() - until >= 0);
    }

    private static Instance growing(int jobs, int machines, int turn) {
        return madeUp(jobs - Math.max(0, 4 - turn), machines, turn);
    }

    private static SolveOptions smallOptions() {
        return SolveOptions.defaults().withThreads(1).withMemoryBytes(MEMORY_BYTES);
    }

    /** A stride of 8 reaches loose and tight classes within the first few turns. */
    private static Instance madeUp(int jobs, int machines, int turn) {
        DueDateClass kind = DueDateClass.PAPER.get((5 + 8 * turn) % DueDateClass.PAPER.size());
        return new Generator(jobs, machines, kind.tf(), kind.rdd(), 0.2).generate(-1L - turn);
    }
}
