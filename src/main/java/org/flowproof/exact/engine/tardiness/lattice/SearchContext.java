package org.flowproof.exact.engine.tardiness.lattice;

import java.util.List;
import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.exact.engine.shared.KernelChoice;
import org.flowproof.exact.engine.shared.MemoryBudget;
import org.flowproof.exact.engine.shared.TimeLeft;
import org.flowproof.exact.engine.shared.Workers;
import org.flowproof.exact.engine.tardiness.bound.CoarseShop;
import org.flowproof.exact.engine.tardiness.kernel.RowKernels;
import org.flowproof.shop.Instance;

/** What all passes of one search share. */
public final class SearchContext {
    public final Instance instance;
    public final CoarseShop shop;
    public final Incumbent incumbent;
    public final Workers workers;
    public final MemoryBudget memory;
    public final KernelChoice<RowKernels> kernels;
    public final WorkAllocator allocator;
    public final Tuning tuning;
    /** The jobs that come first in every schedule of the search. */
    public final List<Integer> pinnedStart;

    /** Sets that were bounded and states that were branched. Only the calling thread counts. */
    public long nodes;

    public final TimeLeft timeLeft;

    public SearchContext(
            CoarseShop shop,
            Incumbent incumbent,
            Workers workers,
            MemoryBudget memory,
            Tuning tuning,
            SolveOptions options) {
        this.shop = shop;
        this.incumbent = incumbent;
        this.workers = workers;
        this.memory = memory;
        this.tuning = tuning;
        instance = incumbent.schedule().instance();
        kernels = tuning.kernels();
        allocator = new WorkAllocator(shop, incumbent, workers, memory, tuning, options);
        timeLeft = new TimeLeft(options);
        pinnedStart = options.pinnedStart();
    }
}
