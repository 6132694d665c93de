package org.flowproof.study;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.flowproof.exact.Outcome;
import org.flowproof.shop.Instance;
import org.flowproof.study.store.Manifest;
import org.flowproof.study.store.Search;
import org.flowproof.study.store.Store;
import org.flowproof.study.store.StudyFolder;

/** Writes a real study folder from given records, without solving anything. */
public final class Studies {
    private Studies() {}

    /** The plan has the methods and seeds that the runs have. A name that is not built in counts as a program's. */
    public static Study write(Path folder, List<Instance> instances, List<Proof> proofs, List<Run> runs) {
        Manifest usual = Plan.of(instances).manifest();
        List<Method> methods =
                runs.stream().map(Run::method).distinct().map(Studies::method).toList();
        List<Long> seeds = runs.stream().map(Run::seed).distinct().sorted().toList();
        Manifest plan = runs.isEmpty() ? usual : Manifest.of("", usual.limits(), methods, seeds, usual.instances());
        Store store = StudyFolder.extend(folder, plan, instances, unheard -> {});
        String machine = store.register(Environment.current());
        for (Proof proof : proofs) {
            Outcome outcome = proof.outcome();
            store.proofs(outcome.schedule().instance().name())
                    .writeWhole(new Search(
                            outcome.schedule(),
                            outcome.lowerBound(),
                            outcome.stopReason(),
                            outcome.nodes(),
                            proof.seconds(),
                            Duration.ofMinutes(1),
                            proof.reused(),
                            proof.incumbents(),
                            proof.bounds()));
        }
        runs.parallelStream().forEach(run -> store.write(run, machine));
        return Study.open(folder);
    }

    private static Method method(String name) {
        return org.flowproof.timefold.run.Method.names().contains(name)
                ? Method.builtIn(name)
                : new Method(name, Method.Kind.PROGRAM, "./" + name, List.of("."), Map.of());
    }
}
