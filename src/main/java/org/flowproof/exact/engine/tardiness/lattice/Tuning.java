package org.flowproof.exact.engine.tardiness.lattice;

import org.flowproof.exact.engine.shared.KernelChoice;
import org.flowproof.exact.engine.tardiness.kernel.KernelSample;
import org.flowproof.exact.engine.tardiness.kernel.RowKernels;

/**
 * The engine's settings. They change its speed and never its answer; tests set them to force every path.
 *
 * @param ticksPerOperation how finely {@code CoarseShop} keeps time
 * @param chunkWork the estimated nanoseconds of a thread's turn in a loop
 * @param heuristicEffort scales the work spent on finding schedules before and between layers; 0 for none
 * @param boundEffort scales the work spent on better prefix bounds; 0 for none
 * @param subsetTable whether a {@code SubsetTable} may be built
 * @param proofFirstJobs up to this many jobs, and more on few machines, the engine goes straight for a proof
 * @param beamWidth the least width of a beam search
 * @param waistSets a layer with no more sets counts as narrow; 0 for no {@code Shortcut}
 * @param reduces whether the jobs are cut into groups, and each group reduced, before any search
 */
public record Tuning(
        KernelChoice<RowKernels> kernels,
        int ticksPerOperation,
        long chunkWork,
        double heuristicEffort,
        double boundEffort,
        boolean subsetTable,
        int proofFirstJobs,
        int beamWidth,
        int waistSets,
        boolean reduces) {
    public static final Tuning DEFAULT = new Tuning(KernelSample.FASTEST, 512, 300_000, 1, 1, true, 32, 16, 512, true);

    /** Whether a proof is so unlikely that the bound and the schedule come first. Fewer machines allow more jobs. */
    public boolean isOutOfReach(int jobs, int machines) {
        return jobs > proofFirstJobs * Math.max(1, 3 / Math.sqrt(Math.max(2, machines)));
    }

    /** Whether there are more jobs than a group should have. */
    public boolean isLarge(int jobs) {
        return jobs > proofFirstJobs;
    }
}
