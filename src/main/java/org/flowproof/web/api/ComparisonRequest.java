package org.flowproof.web.api;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.Instance;
import org.flowproof.study.Budget;
import org.flowproof.study.Method;
import org.flowproof.study.Plan;
import org.jspecify.annotations.Nullable;

/** A comparison to run. It names built-in methods only: solver XML and programs are for the command line. */
record ComparisonRequest(
        @Schema(required = true) @Nullable InstanceSource source,

        @Schema(description = "Heuristics from /api/choices. Default: annealing and tabu.") @Nullable
        List<String> methods,

        @Schema(defaultValue = "exact") @Nullable String exactMethod,
        @Schema(defaultValue = "1") @Nullable Integer seeds,

        @Schema(description = "For each heuristic run. Default: 1, unless moveLimit is given.") @Nullable
        Double timeLimitSeconds,

        @Schema(description = "In place of a time limit, for runs that repeat exactly.") @Nullable
        Long moveLimit,

        @Schema(defaultValue = "60") @Nullable Double exactTimeLimitSeconds) {

    /** A move is counted as this long towards the limits on time. */
    private static final Duration MOVE = Duration.ofNanos(100_000);

    Plan plan(List<Instance> instances) {
        List<String> heuristics = methods == null
                ? List.of("annealing", "tabu")
                : Required.items(methods, "methods").stream().distinct().toList();
        if (heuristics.isEmpty()) {
            throw new BadInputException("choose at least one heuristic");
        }
        heuristics.forEach(name -> requireKind(name, false));
        String exact = Objects.requireNonNullElse(exactMethod, "exact");
        requireKind(exact, true);
        int seedCount = Objects.requireNonNullElse(seeds, 1);
        Limits.require("the number of seeds", seedCount, 1, Limits.WEB.seeds());
        Duration proofLimit =
                Limits.WEB.timeLimit("the proof's time limit", Objects.requireNonNullElse(exactTimeLimitSeconds, 60.0));
        Budget budget = budget();
        Limits.WEB.requireWork(instances.size(), (long) heuristics.size() * seedCount, lengthOf(budget), proofLimit);
        return Plan.of(instances)
                .withMethods(heuristics.stream().map(Method::builtIn).toList())
                .withSeeds(seedCount)
                .withBudget(budget)
                .withExactMethod(exact)
                .withExactTimeLimit(proofLimit);
    }

    static Duration lengthOf(Budget budget) {
        return budget.time().orElseGet(() -> MOVE.multipliedBy(budget.moves().orElseThrow()));
    }

    private Budget budget() {
        if (moveLimit == null) {
            return Budget.ofTime(Limits.WEB.timeLimit(
                    "a heuristic's time limit", Objects.requireNonNullElse(timeLimitSeconds, 1.0)));
        }
        if (timeLimitSeconds != null) {
            throw new BadInputException("give timeLimitSeconds or moveLimit, not both");
        }
        Limits.require(
                "the move limit",
                moveLimit,
                1,
                Duration.ofSeconds(Limits.WEB.runSeconds()).dividedBy(MOVE));
        return Budget.ofMoves(moveLimit);
    }

    private static void requireKind(String name, boolean exact) {
        if (org.flowproof.timefold.run.Method.named(name).isExact() != exact) {
            throw new BadInputException(name
                    + (exact ? " is a heuristic and proves nothing" : " is an exact method; give it as exactMethod"));
        }
    }
}
