package org.flowproof.study.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.flowproof.files.Hashes;
import org.flowproof.shop.Objective;
import org.flowproof.study.model.KnownValue;
import org.flowproof.study.model.MethodSpec;
import org.flowproof.study.model.RunLimit;
import org.jspecify.annotations.Nullable;

/**
 * The content of {@code study.json}: every method is to run on every instance with every seed.
 *
 * @param command what made this plan, or empty if no one command did
 */
public record Manifest(
        String created,
        String command,
        StudyLimits limits,
        List<MethodSpec> methods,
        List<Long> seeds,
        List<PlannedInstance> instances)
        implements Versioned {
    /** The id is a hash of the instance with its names and units. */
    public record PlannedInstance(
            String name, String id, @Nullable KnownValue known) {}

    /** The terms of every run and proof. With no objective named, it is weighted tardiness. */
    public record StudyLimits(
            @Nullable Long runMillis,
            @Nullable Long runMoves,
            long graceMillis,
            String exactMethod,
            long exactMillis,
            int proofParts,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String objectiveName) {
        public Objective objective() {
            return objectiveName == null ? Objective.WEIGHTED_TARDINESS : Objective.named(objectiveName);
        }

        public RunLimit budget() {
            return new RunLimit(Optional.ofNullable(runMillis).map(Duration::ofMillis), Optional.ofNullable(runMoves));
        }

        public Duration grace() {
            return Duration.ofMillis(graceMillis);
        }

        public Duration exactTime() {
            return Duration.ofMillis(exactMillis);
        }
    }

    /** The time for a plan that is made now. */
    public static String now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();
    }

    @Override
    public int formatVersion() {
        return limits.objectiveName() == null ? 1 : 2;
    }

    /** The same plan, created now. */
    public Manifest anew() {
        return new Manifest(now(), command, limits, methods, seeds, instances);
    }

    /** Covers all that decides a method's runs. It is part of their path, so runs that differ cannot meet. */
    String keyOf(MethodSpec method) {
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
