package org.flowproof.study.work;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.flowproof.exact.Outcome;
import org.flowproof.exact.PartOutcome;
import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.engine.TunedEngine;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Schedule;
import org.flowproof.study.Run;
import org.flowproof.study.RunOptions;
import org.flowproof.study.StudyListener;
import org.flowproof.study.store.BelowBoundException;
import org.flowproof.study.store.Manifest.Limits;
import org.flowproof.study.store.OptimumCache;
import org.flowproof.study.store.ProofFiles;
import org.flowproof.study.store.Search;
import org.flowproof.study.store.Store;
import org.flowproof.study.store.Unit;
import org.flowproof.timefold.ExactMethods;

/** Does a study's proofs, whole or in parts, going on from checkpoints and from the optimum cache. */
public final class Prover {
    private final Store store;
    private final Limits limits;
    private final StudyListener listener;
    private final Optional<OptimumCache> cache;

    public Prover(Store store, RunOptions options, StudyListener listener) {
        this.store = store;
        this.listener = listener;
        limits = store.manifest().limits();
        // Who picks one of the paper's methods wants to see it work.
        cache = options.cache()
                .filter(unused -> limits.exactMethod().equals(ExactMethods.ENGINE))
                .map(root -> new OptimumCache(root, listener::notice));
    }

    /** Takes from the cache what the study does not know yet. */
    public void reuse(String name) {
        ProofFiles proofs = store.proofs(name);
        Instance instance = store.instance(name);
        cache.flatMap(known -> known.find(instance))
                .filter(cached -> proofs.whole().map(cached::addsTo).orElse(true))
                .ifPresent(cached -> {
                    Search kept = update(name, held -> held.bestOf(cached), cached);
                    if (proofs.isDone(Unit.proof(name, 0, limits.proofParts()))) {
                        listener.proofFinished(instance, kept.toProof());
                    }
                });
    }

    /** The caller holds the unit's lock. */
    void prove(Unit unit, int threads, BooleanSupplier stop) {
        reuse(unit.instance());
        ProofFiles proofs = store.proofs(unit.instance());
        if (proofs.isDone(unit)) {
            return;
        }
        Instance instance = store.instance(unit.instance());
        listener.proofStarted(instance);
        Optional<Search> before = proofs.read(unit);
        Path checkpoint = proofs.checkpoint(unit);
        // Earlier sittings count against the limit only if their work can be taken up again.
        Optional<Search> resumed = before.filter(unused -> Files.exists(checkpoint));
        long spentMillis = Math.round(resumed.map(Search::seconds).orElse(0.0) * 1e3);
        ProofWatch watch = new ProofWatch(instance, proofs, unit.parts() > 1, listener);
        SolveOptions options = SolveOptions.defaults()
                .withTimeLimit(Duration.ofMillis(Math.max(1, limits.exactMillis() - spentMillis)))
                .withThreads(threads)
                .withStopRequest(() -> stop.getAsBoolean() || watch.hasFailed())
                .withCheckpoint(checkpoint)
                .withIncumbents(watch::exchangeIncumbent)
                .withProgress(watch);
        Search sitting = watch.end(
                solve(instance, options, unit), resumed.map(Search::nodes).orElse(0L), limits.exactTime());
        Optional<Search> whole;
        if (unit.parts() == 1) {
            whole = Optional.of(update(unit.instance(), held -> held.then(sitting), sitting));
        } else {
            proofs.write(
                    unit, before.map(old -> old.then(sitting)).orElse(sitting).asPart());
            listener.notice(String.format(
                    Locale.ROOT,
                    "part %d of %d of %s %s after %.2f s and %d nodes",
                    unit.part() + 1,
                    unit.parts(),
                    unit.instance(),
                    sitting.isClosed() ? "closed" : "is still open",
                    sitting.seconds(),
                    sitting.nodes()));
            whole = proofs.known()
                    .filter(sum -> sum.settles(limits.exactTime().multipliedBy(unit.parts())))
                    .map(sum -> update(unit.instance(), sum::bestOf, sum));
        }
        if (sitting.isClosed()) {
            proofs.dropCheckpoint(unit);
        }
        whole.ifPresent(search -> {
            cache.ifPresent(known -> known.offer(search));
            listener.proofFinished(instance, search.toProof());
        });
    }

    private PartOutcome solve(Instance instance, SolveOptions options, Unit unit) {
        if (unit.parts() > 1) {
            return new TunedEngine().solvePart(instance, options, unit.part(), unit.parts());
        }
        Outcome whole = ExactMethods.named(limits.exactMethod()).solve(instance, options);
        return new PartOutcome(0, 1, whole.schedule(), whole.lowerBound(), whole.stopReason(), whole.nodes());
    }

    /** Changes the whole proof's record under a lock, or creates it. */
    private Search update(String name, UnaryOperator<Search> change, Search first) {
        ProofFiles proofs = store.proofs(name);
        Search[] result = {first};
        store.locks().holding("proof/" + name, () -> {
            result[0] = proofs.whole().map(change).orElse(first);
            proofs.writeWhole(result[0]);
        });
        return result[0];
    }

    /** Holds a run against the proof. One below the bound is a hard error, and takes that bound out of the cache. */
    void judge(Run run) {
        Optional<Search> known = store.proofs(run.instance()).whole();
        Schedule found = run.schedule().orElse(null);
        if (found != null
                && known.isPresent()
                && found.cost() < known.get().schedule().cost()) {
            cache.ifPresent(entries -> entries.offer(known.get().bestOf(Search.knowing(found))));
            if (found.cost() < known.get().bound()) {
                throw new BelowBoundException(
                        run.method() + " with seed " + run.seed(),
                        found,
                        known.get().bound());
            }
        }
    }
}
