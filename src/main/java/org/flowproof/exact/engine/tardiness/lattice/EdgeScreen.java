package org.flowproof.exact.engine.tardiness.lattice;

import java.util.Objects;
import java.util.Optional;
import org.flowproof.exact.engine.shared.EnginePart;
import org.flowproof.exact.engine.shared.JobSets;
import org.flowproof.exact.engine.tardiness.bound.CoarseShop;
import org.flowproof.exact.engine.tardiness.bound.OneMachineRules;
import org.flowproof.exact.engine.tardiness.bound.PrefixBound;
import org.flowproof.exact.engine.tardiness.bound.PricedSets;
import org.flowproof.exact.engine.tardiness.region.Region;
import org.flowproof.shop.Branchless;
import org.jspecify.annotations.Nullable;

/** Finds, for each set of a layer, the jobs that may be its last in a schedule below the limit. */
public final class EdgeScreen {
    private final SearchContext context;
    private final CoarseShop shop;
    private final Region region;
    private final int words;
    private final @Nullable OneMachineRules rules;

    public EdgeScreen(SearchContext context, Region region) {
        this.context = context;
        this.region = region;
        shop = context.shop;
        words = JobSets.words(shop.jobs);
        rules = !context.scheduler.runs(EnginePart.ONE_MACHINE_RULES)
                ? null
                : region.isWhole()
                        ? OneMachineRules.byDueDate(shop.exact)
                        : new OneMachineRules(shop.exact, context.task.options.pinnedStart());
    }

    /** Roughly the nanoseconds for a set. */
    public static long setWork(int done, int machines) {
        return (done + 6L) * (8 + 2 * machines);
    }

    /** Writes those jobs as a set for each set. {@code totals} are the sets' bounds on a whole schedule. */
    public void run(
            int done,
            Layer layer,
            long[] sets,
            long[] totals,
            PrefixBound prefix,
            Optional<PricedSets> haste,
            long limit,
            long[] lastJobs) {
        long[] notLast = region.forced(shop.jobs, done - 1, true);
        long[] overdue = region.forced(shop.jobs, done - 1, false);
        context.workers.forEach(layer.size, setWork(done, shop.machines), (from, to) -> {
            Screener screener = new Screener(layer, prefix.reader(), haste, limit);
            for (int set = from; set < to; set++) {
                if (totals[set] < limit) {
                    int at = set * words;
                    allowByRegion(sets, at, notLast, overdue, lastJobs);
                    keepPrecedences(sets, at, lastJobs);
                    screener.strikeOut(set, sets, lastJobs);
                    if (rules != null) {
                        rules.strikeOut(sets, at, lastJobs);
                    }
                }
            }
        });
    }

    /** A job that may come no earlier has to be last, and two such jobs cannot both be. */
    private void allowByRegion(long[] sets, int at, long[] notLast, long[] overdue, long[] lastJobs) {
        int mustBeLast = 0;
        for (int word = 0; word < words; word++) {
            mustBeLast += Long.bitCount(sets[at + word] & overdue[word]);
        }
        for (int word = 0; word < words && mustBeLast < 2; word++) {
            lastJobs[at + word] = sets[at + word] & ~notLast[word] & (mustBeLast == 0 ? -1 : overdue[word]);
        }
    }

    private void keepPrecedences(long[] sets, int at, long[] lastJobs) {
        for (Region.Precedence pair : region.precedences()) {
            if (JobSets.contains(sets, at, pair.later())) {
                JobSets.remove(lastJobs, at, pair.earlier());
            }
        }
    }

    private final class Screener {
        private final Layer layer;
        private final CostToGoTable table;
        private final PrefixBound.Reader prefix;
        private final @Nullable HasteCheck haste;
        private final long limit;
        private final int[] times = new int[shop.machines];
        private int earliestEnd;

        Screener(Layer layer, PrefixBound.Reader prefix, Optional<PricedSets> bound, long limit) {
            this.layer = layer;
            this.prefix = prefix;
            this.limit = limit;
            table = Objects.requireNonNull(layer.table);
            haste = bound.map(some -> new HasteCheck(shop, some)).orElse(null);
        }

        void strikeOut(int set, long[] sets, long[] lastJobs) {
            prefix.open(sets, set * words);
            prefix.floor(times);
            if (haste != null) {
                haste.open(sets, set * words);
            }
            earliestEnd = times[shop.machines - 1];
            prefix.keepPossibleLast(lastJobs, set * words);
            for (int word = 0; word < words; word++) {
                long kept = lastJobs[set * words + word];
                for (long left = kept; left != 0; left &= left - 1) {
                    if (!canBeLast(set, word * JobSets.BITS + Long.numberOfTrailingZeros(left))) {
                        kept ^= Long.lowestOneBit(left);
                    }
                }
                lastJobs[set * words + word] = kept;
            }
        }

        /** The others' least cost, the job's cost after their floor, and the cost-to-go after that, cheapest test first. */
        private boolean canBeLast(int set, int job) {
            long leastCost = shop.cost(job, earliestEnd);
            long slack = limit - layer.costToGo[set];
            if (leastCost >= slack) {
                return false;
            }
            long spent = prefix.costWithout(job, slack - leastCost);
            if (spent + leastCost >= slack) {
                return false;
            }
            prefix.floorWithout(job, times);
            long own = shop.append(job, times, 0, times);
            if (spent + own >= slack) {
                return false;
            }
            long toGo = Branchless.max(layer.costToGo[set], table.bound(set, times));
            return spent + own + toGo < limit
                    && (haste == null || haste.allowsLast(table, set, job, times, spent, toGo, limit));
        }
    }
}
