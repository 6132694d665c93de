package org.flowproof.exact.engine.tardiness;

import java.util.List;
import java.util.Optional;
import org.flowproof.exact.engine.shared.Checkpoint;
import org.flowproof.exact.engine.shared.EnginePart;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.exact.engine.shared.ProofSearch;
import org.flowproof.exact.engine.shared.ProofTask;
import org.flowproof.exact.engine.shared.Stopped;
import org.flowproof.exact.engine.tardiness.bound.CoarseShop;
import org.flowproof.exact.engine.tardiness.bound.LoadBound;
import org.flowproof.exact.engine.tardiness.bound.OverdueBound;
import org.flowproof.exact.engine.tardiness.bound.QuickBound;
import org.flowproof.exact.engine.tardiness.kernel.RowScale;
import org.flowproof.exact.engine.tardiness.lattice.CostTarget;
import org.flowproof.exact.engine.tardiness.lattice.CostToGoPass;
import org.flowproof.exact.engine.tardiness.lattice.CostToGoTable;
import org.flowproof.exact.engine.tardiness.lattice.Layer;
import org.flowproof.exact.engine.tardiness.lattice.SearchContext;
import org.flowproof.exact.engine.tardiness.lattice.Tuning;
import org.flowproof.exact.engine.tardiness.region.Agenda;
import org.flowproof.exact.engine.tardiness.region.Region;
import org.flowproof.exact.engine.tardiness.region.Split;
import org.flowproof.shop.PlainProblem;

/** Works through the open regions: closes each, or raises its bound, or splits it when it does not fit in memory. */
public final class RegionSearch implements ProofSearch {
    private static final int UNLIMITED = Integer.MAX_VALUE;
    private static final int WIDENING = 3;
    /** Within reach, the first round is wide enough for any proof of about a minute. */
    private static final long FIRST_LAYER_WORK = 400_000_000;

    /** What rounds without a lattice count as the search's work, between two polls. */
    private static final long WORK_WITHOUT_LATTICE = 125_000_000;

    /** Beyond this many jobs, tables by time would be too large at the finest resolution. */
    private static final int MOST_JOBS_FOR_FINE_TICKS = 128;

    private final SearchContext context;
    private final Incumbent incumbent;
    private final ProofTask task;
    private final Agenda agenda = new Agenda();
    private final LatticeShares shares;
    private int width;

    /** Whether this run has closed or split a region. */
    private boolean advanced;

    public RegionSearch(ProofTask task, Tuning tuning) {
        this.task = task;
        incumbent = task.incumbent;

        CoarseShop shop = coarse(flatShop(task), tuning);
        context = new SearchContext(shop, task, tuning);
        shares = new LatticeShares(shop, task, tuning);
        Optional<Checkpoint.Saved> saved = task.resumed();
        if (saved.isPresent()) {
            context.nodes = saved.get().nodes();
            agenda.addAll(saved.get().open().stream().map(Region::decode).toList());
        } else {
            for (Region region : Split.regionsOf(
                    task.instance, task.portion.part(), task.portion.parts(), task.options.splitVersion())) {
                agenda.addAll(List.of(region.startingWith(context.task.options.pinnedStart())));
            }
        }
        width = tuning.isOutOfReach(shop.jobs, shop.machines)
                ? LatticeBuilder.NARROWING * tuning.firstWidth()
                : widthOfAProof();
    }

    private int widthOfAProof() {
        return (int) (FIRST_LAYER_WORK / CostToGoPass.edgeWork(context.shop.machines));
    }

    public static CoarseShop coarse(FlatShop shop, Tuning tuning) {
        int ticks = tuning.ticksPerOperation();
        return new CoarseShop(shop, shop.jobs > MOST_JOBS_FOR_FINE_TICKS ? Math.min(ticks, 128) : ticks);
    }

    /** The rules for one machine are worth more than release dates, which would switch them off. */
    private static FlatShop flatShop(ProofTask task) {
        List<Integer> pinned = task.runs(EnginePart.ONE_MACHINE_RULES) ? List.of() : task.options.pinnedStart();
        return new FlatShop(PlainProblem.of(PinsAsReleases.behind(pinned, task.instance)));
    }

    /** Returns when all regions are closed, or when memory cannot hold even one schedule's lattice. */
    @Override
    public void run() {
        CoarseShop shop = context.shop;
        incumbent.raiseBound(shop.exact.costAlone());
        incumbent.raiseBound(Math.min(incumbent.cost(), agenda.bound()));
        task.scheduler.run(EnginePart.SMITH_RULE, () -> new QuickBound(shop.exact).raise(incumbent, task.workers));
        task.scheduler.run(
                EnginePart.OVERDUE_WEIGHT, () -> incumbent.raiseBound(OverdueBound.of(shop.exact, task.workers)));
        shares.keepUp(0, shop.jobs);
        // Merely to set a lattice up takes long with thousands of jobs, so what is quicker goes first.
        shares.runRoundsAlone(Math.min(leastMemory(shop), context.memory.limit()));
        task.scheduler.run(EnginePart.LATTICE, this::searchRegions);
    }

    private void searchRegions() {
        CoarseShop shop = context.shop;
        boolean fits = shop.jobs <= Character.MAX_VALUE
                && leastMemory(shop) <= context.memory.unused()
                && context.memory.tryKeep(LoadBound.bytes(shop));
        while (fits && !agenda.isEmpty()) {
            context.workers.poll();
            fits = search(agenda.take());
            incumbent.raiseBound(Math.min(incumbent.cost(), agenda.bound()));
            if (task.isSaveDue()) {
                save();
            }
        }
        while (!fits && task.options.timeLimit().isPresent() && shares.runRoundsAlone(WORK_WITHOUT_LATTICE)) {
            context.workers.poll();
        }
    }

    /** The fixed tables, and the lattice and search of a single schedule. */
    public static long leastMemory(CoarseShop shop) {
        long perJob = Layer.bytes(1, 1) + CostToGoTable.bytes(1, shop.machines) + 8L * shop.machines + 64;
        long scratch = 1024 + 64L * shop.machines;
        return LoadBound.bytes(shop)
                + RowScale.bytes(shop, LatticeRound.timeShift(shop))
                + (shop.jobs + 1) * perJob
                + scratch;
    }

    /** Returns false if the region neither fits nor can be split. */
    private boolean search(Region region) {
        long elsewhere = agenda.bound();
        CostTarget target =
                new CostTarget(incumbent, region.bound(), bound -> incumbent.raiseBound(Math.min(bound, elsewhere)));
        LatticeRound round = new LatticeRound(context, shares, region, target);
        Optional<Region.Cut> cut = Optional.empty();
        try {
            boolean fitted = target.isMet() || round.run(width);
            long wider = Math.max((long) width * WIDENING, shares.isNearlyExact() ? widthOfAProof() : 0);
            width = fitted ? (int) Math.min(UNLIMITED, wider) : UNLIMITED;
            cut = fitted ? cut : round.cut().or(() -> region.anyCut(context.shop.jobs));
            advanced |= cut.isPresent() || target.bound() >= incumbent.cost();
            return fitted || cut.isPresent();
        } catch (Stopped stopped) {
            // A checkpoint holds regions, not lattices. One that took the whole run would take the next run too.
            cut = advanced ? cut : round.cut();
            throw stopped;
        } finally {
            shares.latticeHasReached(target.bound());
            Region left = region.withBound(target.bound());
            if (left.bound() < incumbent.cost()) {
                agenda.addAll(cut.isPresent() ? left.split(cut.get()) : List.of(left));
            }
        }
    }

    @Override
    public void save() {
        task.save(
                context.nodes,
                () -> agenda.regions().stream()
                        .map(region -> region.withBound(incumbent.bound()).encode())
                        .toList());
    }

    @Override
    public long nodes() {
        return context.nodes;
    }
}
