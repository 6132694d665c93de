package org.flowproof.exact.engine.shared;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.flowproof.exact.SolveOptions;
import org.flowproof.shop.Instance;

/**
 * What an engine is given for one whole proof, or for one part of it.
 *
 * @param part from 0
 */
public record ProofTask(
        Instance instance,
        SolveOptions options,
        int part,
        int parts,
        Incumbent incumbent,
        Workers workers,
        MemoryBudget memory,
        Optional<ProofStore> checkpoint) {
    /** The open regions and the nodes that the checkpoint holds. Its schedule goes to the incumbent. */
    public Optional<Checkpoint.Saved> resume() {
        Optional<Checkpoint.Saved> saved =
                checkpoint.isPresent() ? checkpoint.get().load() : Optional.empty();
        if (saved.isPresent()) {
            incumbent.offer(saved.get().schedule());
        }
        return saved;
    }

    /** Saves the open regions, or deletes the checkpoint if there is nothing left to prove. */
    public void save(long nodes, Supplier<List<long[]>> open) {
        if (checkpoint.isPresent() && incumbent.isProved()) {
            checkpoint.get().delete();
        } else if (checkpoint.isPresent()) {
            checkpoint.get().save(new Checkpoint.Saved(incumbent.schedule(), nodes, open.get()));
        }
    }
}
