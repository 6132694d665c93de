package org.flowproof.exact.engine;

import java.util.concurrent.atomic.AtomicLong;

/** Picks the kernels for a chunk of work. */
interface KernelChoice {
    /** {@code work} is the chunk's estimated nanoseconds. */
    Kernels choose(long work);

    /**
     * Scalar at first, and vector once this JVM has done enough work to repay the change. Until the JIT has compiled
     * them the vector kernels are far slower, and a small proof would be over by then.
     */
    final class Adaptive implements KernelChoice {
        static final Adaptive SHARED = new Adaptive();

        private static final long SCALAR_WORK = 400_000_000;

        private final Kernels scalar = new ScalarKernels();
        private final AtomicLong done = new AtomicLong();

        private Adaptive() {}

        @Override
        public Kernels choose(long work) {
            return done.getAndAdd(work) < SCALAR_WORK ? scalar : Fastest.KERNELS;
        }

        /** A holder, so that the vector module is loaded only when it is wanted. */
        private static final class Fastest {
            static final Kernels KERNELS =
                    ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent() && VectorKernels.runsInHardware()
                            ? new VectorKernels()
                            : new ScalarKernels();
        }
    }
}
