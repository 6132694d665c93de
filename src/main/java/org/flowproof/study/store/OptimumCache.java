package org.flowproof.study.store;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.Instance;
import org.flowproof.study.model.ProofRecord;

/**
 * Optima and best bounds that outlive their study, by the hash of the instance's numbers. A cache that cannot be read
 * or written costs a notice, never a comparison.
 */
public final class OptimumCache {
    private final Path folder;
    private final RecordFiles files;
    private final Consumer<String> notices;
    private volatile boolean warned;

    public OptimumCache(Path root, Consumer<String> notices) {
        this.notices = notices;
        folder = root.resolve("optima");
        files = new RecordFiles(folder.resolve("drafts"), notices);
    }

    public Optional<ProofRecord> find(Instance instance) {
        try {
            return read(instance).map(search -> search.withReused(true));
        } catch (BadInputException | UncheckedIOException fault) {
            warn(fault);
            return Optional.empty();
        }
    }

    /** Keeps what this whole proof adds to the entry. An entry that it contradicts is dropped. */
    public void offer(ProofRecord search) {
        Instance instance = search.schedule().instance();
        try {
            Optional<ProofRecord> held = read(instance);
            ProofRecord best = held.map(search::bestOf).orElse(search);
            if (best.bound() > best.schedule().cost()) {
                RecordFiles.delete(fileOf(instance));
            } else if (held.map(best::addsTo).orElse(true)) {
                files.write(fileOf(instance), StoredProof.of(StoredProof.keyOf(instance), best.withReused(false)));
            }
        } catch (BadInputException | UncheckedIOException fault) {
            warn(fault);
        }
    }

    private Optional<ProofRecord> read(Instance instance) {
        return files.read(
                fileOf(instance), StoredProof.class, stored -> stored.decode(StoredProof.keyOf(instance), instance));
    }

    private Path fileOf(Instance instance) {
        return folder.resolve(StoredProof.keyOf(instance) + ".json");
    }

    private void warn(RuntimeException fault) {
        if (!warned) {
            warned = true;
            Throwable cause = fault.getCause() == null ? fault : fault.getCause();
            notices.accept("going on without the optimum cache in " + folder + ": " + cause.getMessage());
        }
    }
}
