package org.flowproof.exact.engine.tardiness.bound;

import java.util.Arrays;
import java.util.Optional;
import org.flowproof.exact.engine.shared.JobSets;
import org.flowproof.exact.engine.shared.ProofTask;
import org.jspecify.annotations.Nullable;

/** Fits {@link PricedSets}, with and without haste, to each layer of a lattice, as far as the work that it is given pays for. */
public final class SlotPriceFitter {
    /** What the other jobs cost at least after a set of the layer, if the last machine is busy until then. */
    public interface LayerRows {
        long at(int set, int time);
    }

    private static final int SAMPLES = 1024;

    /** In steps of the prices. */
    private static final int FIRST_WORK = 300;

    private final CoarseShop shop;
    private final ProofTask task;
    private @Nullable LayerPrices plain;
    private @Nullable LayerPrices hasty;
    private @Nullable PricedSets bound;
    private @Nullable PricedSets hasteBound;

    private long offered;

    public SlotPriceFitter(CoarseShop shop, ProofTask task) {
        this.shop = shop;
        this.task = task;
    }

    /** The better of the latest bound and another. */
    public PrefixBound over(PrefixBound other) {
        return bound == null ? other : bound.over(other);
    }

    public Optional<PricedSets> hasteBound() {
        return Optional.ofNullable(hasteBound);
    }

    /** Adds work to the due of the bound on the cost, and fits it to the sets below these, which have this size, if that pays for it. */
    public void fitCost(long[] sets, int size, long work) {
        plain = plain == null ? newPrices(work) : plain;
        if (plain != null && plain.isDueAfter(work, size - 1)) {
            bound = plain.fit(sharesBelow(sets), size - 1, 0);
        }
    }

    /** The same for the bound on haste. */
    public void fitHaste(long[] sets, int size, LayerRows rows, long work) {
        hasty = hasty == null ? newPrices(work) : hasty;
        if (hasty != null && hasty.isDueAfter(work, size - 1)) {
            int idle = hasteBound == null ? idleOfTheBest(size) : hasty.slots.idleOfStarts();
            long haste = hasty.slots.toPrice(slopeAt(sets, rows, idle));
            hasteBound = hasty.fit(sharesBelow(sets), size - 1, haste);
        }
    }

    private @Nullable LayerPrices newPrices(long work) {
        offered += work;
        boolean affordable = offered >= FIRST_WORK * SlotRelaxation.roughStepWork(shop)
                && task.memory.trySpare(
                        SlotRelaxation.bytes(shop, task.workers.threads()) + PricedSets.bytes(shop.jobs));
        return affordable ? new LayerPrices(shop, task) : null;
    }

    /** On the last machine, after the first third of so many jobs of the best schedule. */
    private int idleOfTheBest(int size) {
        int[] free = new int[shop.machines];
        int load = 0;
        for (int job : Arrays.copyOf(task.incumbent.schedule().order(), (size + 2) / 3)) {
            shop.append(job, free, 0, free);
            load += shop.time[(job + 1) * shop.machines - 1];
        }
        return free[shop.machines - 1] - load;
    }

    /** What a tick more costs the other jobs on average, after sets that have left the last machine idle for so long. */
    private double slopeAt(long[] sets, LayerRows rows, int idle) {
        int words = JobSets.words(shop.jobs);
        int count = sets.length / words;
        int samples = Math.min(count, SAMPLES / 8);
        int span = 1 + (int) (shop.meanTime() / 2);
        double rise = 0;
        for (long sample = 0; sample < samples; sample++) {
            int set = (int) (sample * count / samples);
            int end = idle;
            for (int job = 0; job < shop.jobs; job++) {
                end += JobSets.contains(sets, set * words, job) ? shop.time[(job + 1) * shop.machines - 1] : 0;
            }
            rise += (double) (rows.at(set, end + span) - rows.at(set, end - span));
        }
        return rise / (2.0 * span * samples);
    }

    /** By job: about the part of the next smaller sets that will have it. The jobs that go are those that some sets lack already. */
    private double[] sharesBelow(long[] sets) {
        int words = JobSets.words(shop.jobs);
        int count = sets.length / words;
        int samples = Math.min(count, SAMPLES);
        double[] shares = new double[shop.jobs];
        for (long sample = 0; sample < samples; sample++) {
            int at = (int) (sample * count / samples) * words;
            for (int job = 0; job < shop.jobs; job++) {
                shares[job] += JobSets.contains(sets, at, job) ? 1.0 / samples : 0;
            }
        }
        double unsure =
                Arrays.stream(shares).map(share -> share * (1.001 - share)).sum();
        return Arrays.stream(shares)
                .map(share -> share * Math.max(0, 1 - (1.001 - share) / unsure))
                .toArray();
    }
}
