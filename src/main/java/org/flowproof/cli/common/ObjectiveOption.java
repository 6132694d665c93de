package org.flowproof.cli.common;

import org.flowproof.shop.Objective;
import picocli.CommandLine.Option;

/** The flag of every command that solves, checks or compares. */
public final class ObjectiveOption {
    @Option(
            names = "--objective",
            paramLabel = "NAME",
            description = "weighted-tardiness (the default), tardiness, flow-time or makespan.")
    private String name = Objective.WEIGHTED_TARDINESS.name();

    public Objective get() {
        return Objective.named(name);
    }

    /** For the name of a default folder. It is empty for the default objective. */
    public String suffix() {
        return get().equals(Objective.WEIGHTED_TARDINESS) ? "" : "-" + name;
    }
}
