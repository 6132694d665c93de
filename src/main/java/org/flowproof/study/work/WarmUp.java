package org.flowproof.study.work;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.flowproof.shop.Instance;
import org.flowproof.study.Budget;
import org.flowproof.study.Method;
import org.flowproof.study.Run;
import org.flowproof.study.method.Contender;
import org.flowproof.study.method.Trial;

/** Unrecorded runs that let the JIT compiler do its work, so that a method's first timed run is not its slowest. */
final class WarmUp {
    private static final Duration SLICE = Duration.ofMillis(250);

    /** A user's classes are loaded afresh for each sitting, so only built-in methods stay warm. */
    private static final Set<String> WARM = ConcurrentHashMap.newKeySet();

    private WarmUp() {}

    static boolean isNeededFor(Method method) {
        return method.kind() == Method.Kind.SOLVER_XML
                || (method.kind() == Method.Kind.BUILT_IN && !WARM.contains(method.name()));
    }

    static void run(Method method, Contender contender, List<Instance> instances, Duration time, BooleanSupplier stop) {
        long start = System.nanoTime();
        BooleanSupplier over = () -> stop.getAsBoolean() || System.nanoTime() - start >= time.toNanos();
        for (int round = 0; !over.getAsBoolean(); round++) {
            Instance instance = instances.get(round % instances.size());
            Run run = contender.run(
                    new Trial(method.name(), instance, round, Budget.ofTime(SLICE), time, over, unheard -> {}));
            if (run.isFailed()) {
                return;
            }
        }
        if (method.kind() == Method.Kind.BUILT_IN && !stop.getAsBoolean()) {
            WARM.add(method.name());
        }
    }
}
