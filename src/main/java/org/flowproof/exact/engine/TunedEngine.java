package org.flowproof.exact.engine;

import java.util.List;
import java.util.Optional;
import org.flowproof.exact.Cutoff;
import org.flowproof.exact.ExactSolver;
import org.flowproof.exact.Outcome;
import org.flowproof.exact.PartOutcome;
import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.StopReason;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.exact.engine.shared.MemoryBudget;
import org.flowproof.exact.engine.shared.StopCheck;
import org.flowproof.exact.engine.shared.Workers;
import org.flowproof.exact.engine.tardiness.RegionSearch;
import org.flowproof.exact.engine.tardiness.bound.CoarseShop;
import org.flowproof.exact.engine.tardiness.bound.QuickBound;
import org.flowproof.exact.engine.tardiness.lattice.SearchContext;
import org.flowproof.exact.engine.tardiness.lattice.Tuning;
import org.flowproof.exact.engine.tardiness.region.Checkpoint;
import org.flowproof.exact.engine.tardiness.region.Region;
import org.flowproof.exact.engine.tardiness.region.Split;
import org.flowproof.heuristic.Construction;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.Instance;

/** The method {@code exact}. {@code docs/engine.md} explains how it works. */
public final class TunedEngine implements ExactSolver {
    /** Parts of a split proof fit together only if they were searched under the same version. */
    public static final int SPLIT_VERSION = 1;

    /** Beyond this many jobs, tables by time would be too large at the finest resolution. */
    private static final int MOST_JOBS_FOR_FINE_TICKS = 128;

    private final Tuning tuning;

    public TunedEngine() {
        this(Tuning.DEFAULT);
    }

    public TunedEngine(Tuning tuning) {
        this.tuning = tuning;
    }

    @Override
    public Outcome solve(Instance instance, SolveOptions options) {
        PartOutcome whole = solvePart(instance, options, 0, 1);
        return new Outcome(whole.schedule(), whole.partBound(), whole.stopReason(), whole.nodes());
    }

    /** Searches one of several independent parts of a proof. Parts count from 0. */
    public PartOutcome solvePart(Instance instance, SolveOptions options, int part, int parts) {
        if (part < 0 || part >= parts) {
            throw new BadInputException("there is no part " + part + " of " + parts + "; parts count from 0");
        }
        Cutoff cutoff = new Cutoff(options);
        Incumbent incumbent = new Incumbent(Construction.edd(instance), options.progress(), parts == 1);
        StopCheck stopCheck = new StopCheck(options, cutoff, incumbent);
        Checkpoint checkpoint = options.checkpoint()
                .map(file -> new Checkpoint(file, instance, part, parts, SPLIT_VERSION))
                .orElse(null);
        Optional<Checkpoint.Saved> saved = checkpoint == null ? Optional.empty() : checkpoint.load();
        List<Region> open = saved.isPresent() ? saved.get().open() : Split.regionsOf(instance, part, parts);
        try (Workers workers = new Workers(options.threads(), tuning.chunkWork(), stopCheck);
                MemoryBudget memory = new MemoryBudget(options.memoryBytes())) {
            SearchContext context =
                    new SearchContext(coarsen(instance), incumbent, workers, memory, tuning, options.seed());
            if (saved.isPresent()) {
                incumbent.offer(saved.get().schedule());
                context.nodes = saved.get().nodes();
            }
            RegionSearch proof = new RegionSearch(context, open, checkpoint);
            StopReason reason = StopReason.MEMORY_LIMIT;
            try {
                QuickBound quick = new QuickBound(context.shop.exact);
                incumbent.raiseBound(quick.alone());
                if (tuning.isLarge(instance.jobCount()) || RegionSearch.leastMemory(context.shop) > memory.limit()) {
                    quick.raise(incumbent, workers);
                }
                proof.run();
            } catch (StopCheck.Stopped stopped) {
                reason = stopCheck.reason();
            }
            proof.save();
            // A part's bound may pass a schedule that came from another part. The whole search's may not.
            long bound = parts == 1 ? incumbent.bound() : Math.min(incumbent.bound(), incumbent.cost());
            reason = incumbent.isProved() ? StopReason.PROVED : reason;
            return new PartOutcome(part, parts, incumbent.schedule(), bound, reason, context.nodes);
        }
    }

    private CoarseShop coarsen(Instance instance) {
        int ticks = tuning.ticksPerOperation();
        return new CoarseShop(
                new FlatShop(instance), instance.jobCount() > MOST_JOBS_FOR_FINE_TICKS ? Math.min(ticks, 128) : ticks);
    }
}
