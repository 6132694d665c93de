package org.flowproof.exact.engine;

import org.flowproof.shop.Instance;

/** What all passes of one search share. */
final class Context {
    final Instance instance;
    final CoarseShop shop;
    final Incumbent incumbent;
    final Workers workers;
    final MemoryBudget memory;
    final KernelChoice kernels;
    final Effort effort;
    final Tuning tuning;

    /** Sets that were bounded and states that were branched. Only the calling thread counts. */
    long nodes;

    Context(CoarseShop shop, Incumbent incumbent, Workers workers, MemoryBudget memory, Tuning tuning, long seed) {
        this.shop = shop;
        this.incumbent = incumbent;
        this.workers = workers;
        this.memory = memory;
        this.tuning = tuning;
        instance = incumbent.schedule().instance();
        kernels = tuning.kernels();
        effort = new Effort(shop, incumbent, workers, memory, tuning, seed);
    }
}
