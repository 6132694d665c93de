package org.flowproof.study.model;

import java.util.List;
import java.util.Optional;
import org.flowproof.shop.Instance;

/**
 * All that a study holds on one instance.
 *
 * @param runs those that finished or failed, by method in the study's order and then by seed
 * @param interrupted those that a stop cut short; they do not belong in statistics
 */
public record InstanceResult(
        Instance instance,
        Reference reference,
        Optional<ProofRecord> proof,
        List<Run> runs,
        List<Run> interrupted,
        int plannedRuns) {
    public InstanceResult {
        runs = List.copyOf(runs);
        interrupted = List.copyOf(interrupted);
    }
}
