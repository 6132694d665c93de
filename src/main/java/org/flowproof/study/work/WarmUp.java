package org.flowproof.study.work;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.flowproof.shop.Instance;
import org.flowproof.study.Budget;
import org.flowproof.study.Method;
import org.flowproof.study.method.Contender;
import org.flowproof.study.method.Trial;

/** Unrecorded runs that let the JIT compiler do its work, so that a method's first timed run is not its slowest. */
final class WarmUp {
    private static final Duration SLICE = Duration.ofMillis(250);
    private static final Duration GRACE = Duration.ofSeconds(5);

    /** A user's classes are loaded afresh for each sitting, so only built-in methods stay warm. */
    private static final Set<String> WARM = ConcurrentHashMap.newKeySet();

    private WarmUp() {}

    static boolean isNeededFor(Method method) {
        return method.kind() == Method.Kind.SOLVER_XML
                || (method.kind() == Method.Kind.BUILT_IN && !WARM.contains(method.name()));
    }

    static void run(Method method, Contender contender, List<Instance> instances, Duration time, BooleanSupplier stop) {
        // The first slice mostly loads classes, so the clock starts after it.
        boolean sound = slice(method, contender, instances, 0, stop);
        long start = System.nanoTime();
        BooleanSupplier over = () -> stop.getAsBoolean() || System.nanoTime() - start >= time.toNanos();
        for (int round = 1; sound && !over.getAsBoolean(); round++) {
            sound = slice(method, contender, instances, round, over);
        }
        if (method.kind() == Method.Kind.BUILT_IN && !stop.getAsBoolean()) {
            WARM.add(method.name());
        }
    }

    private static boolean slice(
            Method method, Contender contender, List<Instance> instances, int round, BooleanSupplier stop) {
        Instance instance = instances.get(round % instances.size());
        Trial trial = new Trial(method.name(), instance, round, Budget.ofTime(SLICE), GRACE, stop, unheard -> {});
        return !contender.run(trial).isFailed();
    }
}
