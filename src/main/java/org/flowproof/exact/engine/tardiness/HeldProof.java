package org.flowproof.exact.engine.tardiness;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.flowproof.exact.engine.shared.Checkpoint;
import org.flowproof.exact.engine.shared.ProofStore;
import org.flowproof.shop.Schedule;

/** An unfinished proof that waits in memory. */
public final class HeldProof implements ProofStore {
    private final Consumer<List<long[]>> onSave;
    private final Optional<Checkpoint.Saved> first;

    /** With no open regions the search starts afresh. {@code onSave} hears of those that are left. */
    public HeldProof(Schedule schedule, List<long[]> open, Consumer<List<long[]>> onSave) {
        this.onSave = onSave;
        first = open.isEmpty() ? Optional.empty() : Optional.of(new Checkpoint.Saved(schedule, 0, open));
    }

    @Override
    public Optional<Checkpoint.Saved> load() {
        return first;
    }

    @Override
    public void save(Checkpoint.Saved saved) {
        onSave.accept(saved.open());
    }

    @Override
    public void delete() {
        onSave.accept(List.of());
    }
}
