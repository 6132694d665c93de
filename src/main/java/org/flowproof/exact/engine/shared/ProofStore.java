package org.flowproof.exact.engine.shared;

import java.util.Optional;

/** Where an unfinished proof waits. */
public interface ProofStore {
    Optional<Checkpoint.Saved> load();

    void save(Checkpoint.Saved saved);

    void delete();
}
