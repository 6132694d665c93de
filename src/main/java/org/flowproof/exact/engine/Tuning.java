package org.flowproof.exact.engine;

/**
 * The engine's settings. They change its speed and never its answer; tests set them to force every path.
 *
 * @param ticksPerOperation how finely {@link CoarseShop} keeps time
 * @param chunkWork the estimated nanoseconds of a thread's turn in a loop
 * @param heuristicEffort scales the work spent on finding schedules before and between layers; 0 for none
 * @param boundEffort scales the work spent on better prefix bounds; 0 for none
 * @param subsetTable whether a {@link SubsetTable} may be built
 * @param proofFirstJobs up to this many jobs the engine goes straight for a proof, and beyond it raises the bound first
 * @param beamWidth the least width of a beam search
 * @param waistSets a layer with no more sets counts as narrow; 0 for no {@link Shortcut}
 */
record Tuning(
        KernelChoice kernels,
        int ticksPerOperation,
        long chunkWork,
        double heuristicEffort,
        double boundEffort,
        boolean subsetTable,
        int proofFirstJobs,
        int beamWidth,
        int waistSets) {
    static final Tuning DEFAULT = new Tuning(FastestKernels.SHARED, 512, 300_000, 1, 1, true, 32, 16, 512);

    /** Whether a proof is so unlikely that the bound comes first. */
    boolean isLarge(int jobs) {
        return jobs > proofFirstJobs;
    }
}
