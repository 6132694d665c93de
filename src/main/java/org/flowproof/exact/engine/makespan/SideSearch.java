package org.flowproof.exact.engine.makespan;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.exact.engine.shared.MemoryBudget;
import org.flowproof.exact.engine.shared.ProofTask;
import org.flowproof.exact.engine.shared.StopCheck;
import org.flowproof.exact.engine.shared.Workers;
import org.flowproof.shop.Instance;

/** Searches the tree of another makespan instance for a while, on behalf of a proof and within its memory. */
public final class SideSearch {
    private SideSearch() {}

    /** Until the incumbent is proved, or for about this many estimated nanoseconds. */
    public static void run(ProofTask outer, MakespanTuning tuning, Incumbent best, long work) {
        AtomicLong turns = new AtomicLong(work / tuning.turnWork());
        Runnable poll = () -> {
            outer.workers().poll();
            if (best.isProved() || turns.decrementAndGet() < 0) {
                throw new StopCheck.Stopped();
            }
        };
        try (Workers workers = new Workers(outer.workers().threads(), tuning.turnWork(), poll);
                MemoryBudget memory = new MemoryBudget(outer.memory().unused())) {
            Instance instance = best.schedule().instance();
            ProofTask inner =
                    new ProofTask(instance, SolveOptions.defaults(), 0, 1, best, workers, memory, Optional.empty());
            new MakespanSearch(inner, new MakespanTuning(tuning.lanes(), tuning.firstRound(), tuning.turnWork(), false))
                    .run();
        } catch (StopCheck.Stopped enough) {
            // If the whole proof is to stop, its next poll says so again.
        }
    }
}
