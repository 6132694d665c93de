package org.flowproof.exact.engine.tardiness;

import java.util.Optional;
import java.util.function.LongPredicate;
import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.exact.engine.shared.MemoryBudget;
import org.flowproof.exact.engine.shared.ProofStore;
import org.flowproof.exact.engine.shared.ProofTask;
import org.flowproof.exact.engine.shared.StopCheck;
import org.flowproof.exact.engine.shared.Workers;
import org.flowproof.exact.engine.tardiness.lattice.Tuning;
import org.flowproof.shop.Instance;

/** Searches other instances on behalf of a proof, within its memory and until it stops. Used by one thread. */
public final class InnerSearch {
    private final ProofTask outer;
    private final Tuning tuning;
    private final int threads;
    private final long bytes;
    private long nodes;
    private long work;

    /** It is one of so many that run side by side. Those have a thread each, and one alone has all. */
    public InnerSearch(ProofTask outer, Tuning tuning, int sideBySide) {
        this.outer = outer;
        this.tuning = tuning;
        threads = sideBySide == 1 ? outer.workers().threads() : 1;
        bytes = Math.max(1, outer.memory().unused() / sideBySide);
    }

    public long nodes() {
        return nodes;
    }

    /** The estimated nanoseconds of all its searches. */
    public long work() {
        return work;
    }

    /**
     * Searches the incumbent's instance until it is proved or has had enough.
     *
     * @param parts 1, or those of the outer proof
     * @param enough asked between chunks, with the work so far
     * @return false if memory could not hold the search
     */
    public boolean run(Incumbent incumbent, SolveOptions options, int parts, ProofStore store, LongPredicate enough) {
        Workers[] own = new Workers[1];
        Runnable poll = () -> {
            outer.workers().poll();
            if (enough.test(own[0].work()) || incumbent.isProved()) {
                throw new StopCheck.Stopped();
            }
        };
        try (Workers workers = new Workers(threads, tuning.chunkWork(), poll);
                MemoryBudget memory = new MemoryBudget(bytes)) {
            own[0] = workers;
            Instance instance = incumbent.schedule().instance();
            RegionSearch search = new RegionSearch(
                    new ProofTask(
                            instance,
                            options,
                            outer.part() % parts,
                            parts,
                            incumbent,
                            workers,
                            memory,
                            Optional.of(store)),
                    tuning);
            try {
                search.run();
                return incumbent.isProved();
            } catch (StopCheck.Stopped stopped) {
                return true;
            } finally {
                nodes += search.nodes();
                work += workers.work();
                search.save();
            }
        }
    }
}
