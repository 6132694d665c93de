package org.flowproof.study.work;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.flowproof.shop.Instance;
import org.flowproof.study.Environment;
import org.flowproof.study.Method;
import org.flowproof.study.Run;
import org.flowproof.study.RunOptions;
import org.flowproof.study.StudyListener;
import org.flowproof.study.method.Contender;
import org.flowproof.study.method.Trial;
import org.flowproof.study.store.Manifest.Limits;
import org.flowproof.study.store.Store;
import org.flowproof.study.store.Unit;

/** One process's turn at a study. It locks each unit while it works on it, so other processes may join in. */
public final class Sitting {
    private static final long WAIT_NANOS = 100_000_000;
    private static final int WARM_UP_INSTANCES = 4;

    private final Store store;
    private final RunOptions options;
    private final StudyListener listener;
    private final Crew crew;
    private final Prover prover;
    private final Map<String, Contender> contenders = new LinkedHashMap<>();
    private String machine = "";
    private int planned;
    private int done;

    public Sitting(Store store, RunOptions options, StudyListener listener) {
        this.store = store;
        this.options = options;
        this.listener = listener;
        crew = new Crew(options::stopRequested);
        prover = new Prover(store, options, listener);
    }

    /** Does those of the units that are not done, and says whether all are done in the end. */
    public boolean complete(List<Unit> units) {
        List<Unit> missing = units.stream().filter(unit -> !store.isDone(unit)).toList();
        planned = units.size();
        count(units.size() - missing.size());
        if (missing.isEmpty()) {
            return true;
        }
        try {
            List<Method> methods = methodsOf(missing);
            methods.forEach(method -> contenders.put(method.name(), Contender.of(method)));
            register();
            List<Unit> taken = pass(missing, methods);
            if (!taken.isEmpty() && !crew.mustStop()) {
                listener.notice("waiting for another process that is working on this study");
            }
            while (!taken.isEmpty() && !crew.mustStop()) {
                LockSupport.parkNanos(WAIT_NANOS);
                taken = pass(taken, List.of());
            }
        } finally {
            contenders.values().forEach(Contender::close);
        }
        return count(0) == planned;
    }

    private List<Method> methodsOf(List<Unit> units) {
        Set<String> names = units.stream().map(Unit::method).collect(Collectors.toSet());
        return store.manifest().methods().stream()
                .filter(method -> names.contains(method.name()))
                .toList();
    }

    private void register() {
        Environment here = Environment.current();
        List<Environment> before = store.environments();
        if (!before.isEmpty() && before.stream().noneMatch(other -> isComparable(other, here))) {
            listener.notice("earlier results of this study come from another processor or other versions; "
                    + "the report lists each");
        }
        machine = store.register(here);
    }

    private static boolean isComparable(Environment one, Environment other) {
        return one.cpu().equals(other.cpu())
                && one.flowproof().equals(other.flowproof())
                && one.timefold().equals(other.timefold())
                && one.java().equals(other.java());
    }

    /** Returns the units that another process had in hand. */
    private List<Unit> pass(List<Unit> units, List<Method> toWarm) {
        Queue<Unit> taken = new ConcurrentLinkedQueue<>();
        List<Unit> proofs = units.stream().filter(Unit::isProof).toList();
        List<Unit> runs = units.stream().filter(unit -> !unit.isProof()).toList();
        boolean beside = options.proofBesideRuns() && options.cores() > 1 && !proofs.isEmpty() && !runs.isEmpty();
        int proofCores = beside ? 1 : options.cores();
        int runCores = beside ? options.cores() - 1 : options.cores();
        Runnable proving = () ->
                crew.each(proofs, 1, unit -> claim(unit, taken, own -> prover.prove(own, proofCores, crew::mustStop)));
        Runnable running = () -> {
            warmUp(toWarm, runs, runCores);
            crew.each(runs, runCores, unit -> claim(unit, taken, this::run));
        };
        crew.each(List.of(proving, running), beside ? 2 : 1, Runnable::run);
        return new ArrayList<>(taken);
    }

    private void claim(Unit unit, Queue<Unit> taken, Consumer<Unit> work) {
        boolean free = store.locks().ifFree(unit.lockName(), () -> {
            if (!store.isDone(unit)) {
                work.accept(unit);
            }
            if (!crew.mustStop() || store.isDone(unit)) {
                count(1);
            }
        });
        if (!free) {
            taken.add(unit);
        }
    }

    private synchronized int count(int more) {
        done += more;
        listener.progress(done, planned);
        return done;
    }

    private void warmUp(List<Method> methods, List<Unit> runs, int cores) {
        List<Method> cold = methods.stream().filter(WarmUp::isNeededFor).toList();
        if (cold.isEmpty()
                || options.warmUp().isZero()
                || store.manifest().limits().runMillis() == null) {
            return;
        }
        List<Instance> instances = runs.stream()
                .map(Unit::instance)
                .distinct()
                .limit(WARM_UP_INSTANCES)
                .map(store::instance)
                .toList();
        listener.warmingUp();
        crew.each(
                cold,
                cores,
                method -> WarmUp.run(method, contender(method.name()), instances, options.warmUp(), crew::mustStop));
    }

    private void run(Unit unit) {
        Instance instance = store.instance(unit.instance());
        Limits limits = store.manifest().limits();
        listener.runStarted(instance, unit.method(), unit.number());
        Run run = contender(unit.method())
                .run(new Trial(
                        unit.method(),
                        instance,
                        unit.number(),
                        limits.budget(),
                        limits.grace(),
                        crew::mustStop,
                        schedule -> listener.runImproved(unit.method(), unit.number(), schedule)));
        if (!(run.isInterrupted() && run.isFailed())) {
            store.write(run, machine);
        }
        listener.runFinished(run);
        prover.judge(run);
    }

    private Contender contender(String method) {
        return Objects.requireNonNull(contenders.get(method));
    }
}
