package org.flowproof.study;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.Instance;
import org.flowproof.study.store.Manifest;
import org.flowproof.study.store.StoredInstance;
import org.flowproof.timefold.ExactMethods;

/** What a comparison is to find out. Immutable: each {@code with} method returns a copy. */
public final class Plan {
    private static final int MAX_SEEDS = 100_000;
    private static final int MAX_PARTS = 10_000;

    private final List<Instance> instances;
    private List<Method> methods = defaultMethods();
    private List<Long> seeds = List.of(1L, 2L, 3L);
    private Budget budget = Budget.ofTime(Duration.ofSeconds(1));
    private Duration grace = Duration.ofSeconds(5);
    private Duration exactTimeLimit = Duration.ofMinutes(1);
    private String exactMethod = ExactMethods.ENGINE;
    private int proofParts = 1;
    private Map<String, KnownValue> table = Map.of();
    private String command = "";

    private Plan(List<Instance> instances) {
        this.instances = instances;
    }

    /** Annealing and tabu with seeds 1 to 3 and a second for each run, and a minute for each proof. */
    public static Plan of(List<Instance> instances) {
        requireDistinct(instances.stream().map(Instance::name).toList(), "instance");
        return new Plan(List.copyOf(instances));
    }

    public static List<Method> defaultMethods() {
        return List.of(Method.builtIn("annealing"), Method.builtIn("tabu"));
    }

    private static void requireDistinct(List<String> names, String what) {
        if (names.isEmpty()) {
            throw new BadInputException("a comparison needs at least one " + what);
        }
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new BadInputException("two " + what + "s are named " + name);
            }
        }
    }

    private Plan copyWith(Consumer<Plan> change) {
        Plan copy = new Plan(instances);
        copy.methods = methods;
        copy.seeds = seeds;
        copy.budget = budget;
        copy.grace = grace;
        copy.exactTimeLimit = exactTimeLimit;
        copy.exactMethod = exactMethod;
        copy.proofParts = proofParts;
        copy.table = table;
        copy.command = command;
        change.accept(copy);
        return copy;
    }

    public Plan withMethods(List<Method> chosen) {
        requireDistinct(chosen.stream().map(Method::name).toList(), "method");
        return copyWith(copy -> copy.methods = List.copyOf(chosen));
    }

    /** The seeds 1 to count. */
    public Plan withSeeds(int count) {
        return withSeeds(1, count);
    }

    public Plan withSeeds(long first, int count) {
        if (count < 1 || count > MAX_SEEDS) {
            throw new BadInputException("the number of seeds must be from 1 to " + MAX_SEEDS + ", not " + count);
        }
        if (first < 0 || first > Long.MAX_VALUE - count) {
            throw new BadInputException("seeds must be from 0 to 2^63 - 2, and cannot start at " + first);
        }
        List<Long> range = LongStream.range(first, first + count).boxed().toList();
        return copyWith(copy -> copy.seeds = range);
    }

    public Plan withBudget(Budget ofEachRun) {
        return copyWith(copy -> copy.budget = ofEachRun);
    }

    /** How long a user's method may overrun its time limit before it counts as hung. */
    public Plan withGrace(Duration overrun) {
        return copyWith(copy -> copy.grace = overrun);
    }

    /** For each proof, or for each part of a split one. */
    public Plan withExactTimeLimit(Duration limit) {
        if (limit.toMillis() < 1) {
            throw new BadInputException("the exact time limit must be at least 1ms");
        }
        return copyWith(copy -> copy.exactTimeLimit = limit);
    }

    public Plan withExactMethod(String name) {
        ExactMethods.named(name);
        return copyWith(copy -> copy.exactMethod = name);
    }

    /** Splits each proof into parts that can run on different machines. */
    public Plan withProofParts(int parts) {
        if (parts < 1 || parts > MAX_PARTS) {
            throw new BadInputException("a proof can have from 1 to " + MAX_PARTS + " parts, not " + parts);
        }
        return copyWith(copy -> copy.proofParts = parts);
    }

    /** A CSV table of best-known values. */
    public Plan withBestKnown(Path file) {
        Map<String, KnownValue> values = KnownValue.read(file, instances);
        return copyWith(copy -> copy.table = values);
    }

    /** The shell command that makes this plan, for the report. */
    public Plan withCommand(String quoted) {
        return copyWith(copy -> copy.command = quoted);
    }

    List<Instance> instances() {
        return instances;
    }

    Manifest manifest() {
        if (proofParts > 1 && !exactMethod.equals(ExactMethods.ENGINE)) {
            throw new BadInputException("only the method exact can split a proof, not " + exactMethod);
        }
        List<Manifest.Entry> entries = instances.stream()
                .map(one ->
                        new Manifest.Entry(one.name(), StoredInstance.of(one).id(), table.get(one.name())))
                .toList();
        Manifest.Limits limits = new Manifest.Limits(
                budget.time().map(Duration::toMillis).orElse(null),
                budget.moves().orElse(null),
                grace.toMillis(),
                exactMethod,
                exactTimeLimit.toMillis(),
                proofParts);
        return Manifest.of(command, limits, methods, seeds, entries);
    }
}
