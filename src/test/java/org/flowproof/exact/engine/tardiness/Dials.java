package org.flowproof.exact.engine.tardiness;

import org.flowproof.exact.engine.shared.EnginePart;
import org.flowproof.exact.engine.shared.KernelChoice;
import org.flowproof.exact.engine.tardiness.kernel.RowKernels;
import org.flowproof.exact.engine.tardiness.lattice.Tuning;

/** A {@link Tuning} that a test turns setting by setting. It starts from nothing but the lattice and the search. */
public final class Dials {
    private KernelChoice<RowKernels> kernels = Rig.SCALAR;
    private int ticks = Tuning.DEFAULT.ticksPerOperation();
    private long chunkWork = Tuning.DEFAULT.chunkWork();
    private double boundEffort;
    private boolean subsetTable;
    private int proofFirstJobs = Tuning.DEFAULT.proofFirstJobs();
    private int firstWidth = 1;
    private int waistSets;
    private boolean reduces;
    private boolean heuristics;

    public Dials withKernels(KernelChoice<RowKernels> choice) {
        kernels = choice;
        return this;
    }

    public Dials withTicksPerOperation(int count) {
        ticks = count;
        return this;
    }

    public Dials withChunkWork(long work) {
        chunkWork = work;
        return this;
    }

    public Dials withBoundEffort(double effort, boolean table) {
        boundEffort = effort;
        subsetTable = table;
        return this;
    }

    public Dials withProofFirstJobs(int jobs) {
        proofFirstJobs = jobs;
        return this;
    }

    public Dials withFirstWidth(int width) {
        firstWidth = width;
        return this;
    }

    public Dials withWaistSets(int sets) {
        waistSets = sets;
        return this;
    }

    public Dials withReductions() {
        reduces = true;
        return this;
    }

    public Dials withHeuristics() {
        heuristics = true;
        return this;
    }

    public Tuning tuning() {
        return new Tuning(
                        kernels,
                        ticks,
                        chunkWork,
                        boundEffort,
                        proofFirstJobs,
                        firstWidth,
                        waistSets,
                        Tuning.DEFAULT.parts())
                .without(this::isOff);
    }

    private boolean isOff(EnginePart part) {
        return switch (part) {
            case SUBSET_TABLE -> !subsetTable;
            case WAIST -> waistSets == 0;
            case RAISED_DUE_DATES, CORE, GROUPS -> !reduces;
            case MACHINE_PRICES,
                    TIME_NETWORK,
                    LAYER_PRICES,
                    HASTE,
                    SLOT_PRICES,
                    POSITIONAL,
                    LARGEST_LATENESS,
                    PRICED_PATHS,
                    FAMILY_ROWS,
                    TAIL_TABLE,
                    SHORTEST_TOUR,
                    JOB_DEALING -> boundEffort == 0;

            default -> part.purpose == EnginePart.Purpose.HEURISTIC && !heuristics;
        };
    }
}
