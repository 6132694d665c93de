package org.flowproof.exact.engine;

import java.util.concurrent.atomic.AtomicLong;

/**
 * The scalar kernels, until the vector kernels have shown that they are faster in this JVM.
 *
 * <p>Before the JIT has compiled them, or on a processor without such instructions, the vector kernels are many times
 * slower. So once searches have done some work, a background thread exercises them on made-up data until they win.
 */
final class FastestKernels implements KernelChoice {
    static final FastestKernels SHARED = new FastestKernels();

    private static final long WORK_BEFORE_TRIAL = 60_000_000;
    private static final long LONGEST_TRIAL_NANOS = 20_000_000_000L;
    private static final int CALLS = 256;
    private static final int WINS_NEEDED = 3;

    private final AtomicLong done = new AtomicLong();
    private volatile Kernels fastest = new ScalarKernels();

    private FastestKernels() {}

    @Override
    public Kernels choose(long work) {
        long before = done.get() < WORK_BEFORE_TRIAL ? done.getAndAdd(work) : WORK_BEFORE_TRIAL;
        if (before < WORK_BEFORE_TRIAL
                && before + work >= WORK_BEFORE_TRIAL
                && ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()) {
            Thread trial = new Thread(this::runTrial, "flowproof-vector-trial");
            trial.setDaemon(true);
            trial.start();
        }
        return fastest;
    }

    private void runTrial() {
        Kernels vector = new VectorKernels();
        KernelSample sample = new KernelSample(6);
        long start = System.nanoTime();
        for (int wins = 0; wins < WINS_NEEDED; ) {
            if (!VectorKernels.runsInHardware() || System.nanoTime() - start > LONGEST_TRIAL_NANOS) {
                return;
            }
            boolean lowersFaster = nanosToLower(sample, vector) < nanosToLower(sample, fastest);
            boolean findsFaster = nanosToFind(sample, vector) < nanosToFind(sample, fastest);
            wins = lowersFaster && findsFaster ? wins + 1 : 0;
        }
        fastest = vector;
    }

    private static long nanosToLower(KernelSample sample, Kernels kernels) {
        long start = System.nanoTime();
        for (int call = 0; call < CALLS; call++) {
            sample.lowerRows(kernels);
        }
        return System.nanoTime() - start;
    }

    private static long nanosToFind(KernelSample sample, Kernels kernels) {
        long start = System.nanoTime();
        for (int call = 0; call < CALLS; call++) {
            sample.findBlock(kernels);
        }
        return System.nanoTime() - start;
    }
}
