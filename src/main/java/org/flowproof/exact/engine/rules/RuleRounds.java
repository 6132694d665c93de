package org.flowproof.exact.engine.rules;

import java.util.List;
import org.flowproof.exact.engine.rules.deal.JobDealing;
import org.flowproof.exact.engine.rules.tour.ShortestTour;
import org.flowproof.exact.engine.rules.view.RestTable;
import org.flowproof.exact.engine.shared.EnginePart;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.exact.engine.shared.ProofTask;
import org.flowproof.exact.engine.shared.Scheduler;
import org.flowproof.exact.engine.shared.SeededRuns;
import org.flowproof.exact.engine.tardiness.lattice.Tuning;
import org.flowproof.heuristic.BlockAnnealing;
import org.flowproof.heuristic.Budget;
import org.flowproof.heuristic.Construction;
import org.flowproof.heuristic.IteratedGreedy;
import org.flowproof.shop.LineStep;
import org.flowproof.shop.Schedule;

/** The work beside the search under shop rules, and each part's share of it: schedules, and bounds on the whole instance. */
final class RuleRounds {
    /** In chunks of work. */
    private static final long FIRST_ROUND = 20;

    /** For annealing, which keeps a table of their pairs outside the memory budget. */
    private static final int MOST_FAMILIES = 1000;

    private static final int MOST_JOBS_FOR_MORE_GREEDY = 250;

    private final ProofTask task;
    private final Tuning tuning;
    private final Incumbent incumbent;
    private final LineStep step;
    private final int freeJobs;
    private final ShortestTour tour;
    private final JobDealing dealing;
    private final RuleTables tables;
    private final boolean anneals;
    private final SeededRuns runs;

    /** What the tables had had when the rounds last got their share of it. */
    private long tableWork;

    RuleRounds(ProofTask task, Tuning tuning, MachineSlots shop) {
        this.task = task;
        this.tuning = tuning;
        incumbent = task.incumbent;
        step = shop.step;
        freeJobs = shop.lines.freeJobs();
        runs = new SeededRuns(task.workers, task.options.seed());
        GuidedBeam beam = new GuidedBeam(task, shop);
        DeadlineWindows windows = new DeadlineWindows(task, tuning);
        Scheduler scheduler = task.scheduler;
        tour = new ShortestTour(task, shop.lines);
        dealing = new JobDealing(task, shop.lines, tuning.chunkWork());
        tables = new RuleTables(task, tuning, shop, beam, isWithinReach());
        anneals = task.instance.setups().isPresent() && step.lines == 1 && step.families <= MOST_FAMILIES;
        scheduler.addToRounds(
                EnginePart.JOB_TRACKING,
                (work, left) -> tables.paths.canTrack() ? work * 5 / 6 : 0,
                Scheduler.takingAll(this::track));
        scheduler.addToRounds(
                EnginePart.BLOCK_ANNEALING,
                (work, left) -> anneals && !hasOwnSearch() ? left * (tables.paths.isSharp() ? 3 : 2) / 4 : 0,
                Scheduler.takingAll(work -> runs.share(work, this::anneal)));
        scheduler.addToRounds(
                EnginePart.ITERATED_GREEDY, (work, left) -> greedyShare(left), Scheduler.takingAll(this::improve));
        scheduler.addToRounds(
                EnginePart.SHORTEST_TOUR,
                (work, left) -> tour.isSpent() ? 0 : tour.isSharp() ? left : isWithinReach() ? 0 : left / 2,
                Scheduler.takingAll(tour::search));
        scheduler.addToRounds(
                EnginePart.JOB_DEALING,
                (work, left) -> dealing.isSpent() ? 0 : hasOwnSearch() ? left : left / 4,
                Scheduler.takingAll(dealing::search));
        scheduler.addToRounds(
                EnginePart.DEADLINE_WINDOWS,
                (work, left) -> incumbent.schedule().isFeasible() ? 0 : left / 2,
                Scheduler.takingAll(windows::search));
        RelaxedShop.of(shop, task.options.pinnedStart())
                .map(relaxed -> new PlainRelaxation(task, tuning, relaxed))
                .ifPresent(relaxation -> scheduler.addToRounds(
                        EnginePart.PLAIN_RELAXATION,
                        (work, left) -> relaxation.isSpent() ? 0 : left * 3 / 4,
                        Scheduler.takingAll(relaxation::search)));
        scheduler.addToRounds(EnginePart.BEAM, (work, left) -> beam.widthFor(left) > 0 ? left : 0, work -> {
            beam.run(Math.max(1, beam.widthFor(work)));
            return work;
        });
    }

    /** On lines it is the only heuristic to speak of, but beyond some hundreds of jobs the bounds need the time more. */
    private long greedyShare(long left) {
        if (hasOwnSearch()) {
            return left / 16;
        }
        return step.lines > 1 && freeJobs <= MOST_JOBS_FOR_MORE_GREEDY ? left * 3 / 4 : left / 3;
    }

    /** Whether a proof is so likely that it comes before schedules and bounds. */
    boolean isWithinReach() {
        return freeJobs <= tuning.proofFirstJobs() * 5 / 6;
    }

    /** A first schedule, and a first round. */
    void start() {
        task.scheduler.run(
                EnginePart.ITERATED_GREEDY,
                () -> incumbent.offer(Construction.neh(
                        task.instance,
                        task.options.pinnedStart(),
                        new Budget(Long.MAX_VALUE, task.workers::pollAndGoOn))));
        spend(FIRST_ROUND * tuning.chunkWork());
    }

    /** Gives the rounds their share of so much coming work of the search.
     * A table is smaller under a better schedule, so they get some of its work too.
     */
    void keepUpWith(long searchWork) {
        task.scheduler.keepUp(searchWork, all -> {
            spend(shareBeside(searchWork) + (tables.setWork() - tableWork) / 12);
            tableWork = tables.setWork();
        });
    }

    private long shareBeside(long searchWork) {
        if (hasOwnSearch()) {
            return 200 * searchWork;
        }
        if (isWithinReach()) {
            return searchWork / 4;
        }
        if (tables.isPricing() || (task.runs(EnginePart.JOB_TRACKING) && tables.paths.canTrack())) {
            return 32 * searchWork;
        }
        return tables.isSharp() && freeJobs <= 2 * tuning.proofFirstJobs()
                ? searchWork / 3
                : searchWork * Math.max(3, freeJobs / 10);
    }

    /** Whether some part in the rounds is a search that is far ahead of the layered one. */
    private boolean hasOwnSearch() {
        return (task.runs(EnginePart.SHORTEST_TOUR) && tour.isSharp() && !tour.isSpent())
                || (task.runs(EnginePart.JOB_DEALING) && !dealing.isSpent() && !tuning.isLarge(freeJobs));
    }

    /** Those that there are so far. */
    List<RestTable> tables() {
        return tables.all();
    }

    private void spend(long work) {
        task.scheduler.spendOnRounds(work, FIRST_ROUND * tuning.chunkWork());
    }

    /** Tracking takes one thread, so the others anneal meanwhile. */
    private void track(long work) {
        int threads = anneals && task.runs(EnginePart.BLOCK_ANNEALING) ? task.workers.threads() : 1;
        long firstSeed = runs.takeSeeds(threads);
        task.workers.onThreads(threads, thread -> {
            if (thread == 0) {
                tables.paths.track(work / threads);
            } else {
                anneal(firstSeed + thread, work / threads);
            }
        });
    }

    private void anneal(long ownSeed, long work) {
        BlockAnnealing.improve(
                incumbent.schedule(),
                step.jobs - freeJobs,
                ownSeed,
                work,
                () -> task.workers.pollAndGoOn() || incumbent.isProved(),
                found -> incumbent.offer(found, EnginePart.BLOCK_ANNEALING));
    }

    private void improve(long work) {
        Schedule start = incumbent.schedule();
        runs.share(
                work,
                (own, ownWork) -> IteratedGreedy.improve(
                        start,
                        task.options.pinnedStart(),
                        own,
                        Budget.ofWork(ownWork, task.workers::pollAndGoOn),
                        incumbent::offer));
    }
}
