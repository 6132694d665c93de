package org.flowproof.study.store;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.flowproof.study.Budget;
import org.flowproof.study.KnownValue;
import org.flowproof.study.Method;
import org.jspecify.annotations.Nullable;

/**
 * The content of {@code study.json}: every method is to run on every instance with every seed.
 *
 * @param command what made this plan, or empty if no one command did
 */
public record Manifest(
        String created, String command, Limits limits, List<Method> methods, List<Long> seeds, List<Entry> instances) {

    /** The id is a hash of the instance with its names and units. */
    public record Entry(String name, String id, @Nullable KnownValue known) {}

    public record Limits(
            @Nullable Long runMillis,
            @Nullable Long runMoves,
            long graceMillis,
            String exactMethod,
            long exactMillis,
            int proofParts) {
        public Budget budget() {
            return new Budget(Optional.ofNullable(runMillis).map(Duration::ofMillis), Optional.ofNullable(runMoves));
        }

        public Duration grace() {
            return Duration.ofMillis(graceMillis);
        }

        public Duration exactTime() {
            return Duration.ofMillis(exactMillis);
        }
    }

    public static Manifest of(
            String command, Limits limits, List<Method> methods, List<Long> seeds, List<Entry> instances) {
        String now = Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();
        return new Manifest(now, command, limits, methods, seeds, instances);
    }

    /** The same plan, created now. */
    public Manifest anew() {
        return of(command, limits, methods, seeds, instances);
    }

    /** Covers all that decides a method's runs. It is part of their path, so runs that differ cannot meet. */
    String keyOf(Method method) {
        List<String> files = method.fingerprints().values().stream().sorted().toList();
        String settings = String.join(
                "\n",
                method.kind().name(),
                method.definition(),
                String.join(",", files),
                limits.runMillis() + " " + limits.runMoves());
        return method.name() + "-" + Hashes.ofText(settings).substring(0, 12);
    }
}
