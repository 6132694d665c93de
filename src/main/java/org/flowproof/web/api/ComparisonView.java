package org.flowproof.web.api;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.flowproof.report.Summary;
import org.flowproof.study.Method;
import org.flowproof.study.Study;
import org.jspecify.annotations.Nullable;

@Schema(name = "Comparison")
record ComparisonView(
        String id,
        Instant created,
        State state,

        @Schema(description = "Whether it is in this server's queue, and so may still change.")
        boolean active,

        @Schema(description = "Absent when the folder cannot be read.") @Nullable
        Settings settings,

        Progress progress,
        @Schema(description = "Empty while it is active.") List<MethodSummary> summary,

        @Schema(description = "The reports that exist under files/.")
        List<String> reports,

        List<String> notices,
        @Nullable String error) {

    record Settings(
            List<String> instances,
            List<String> methods,
            String exactMethod,
            int seeds,
            String budget,
            double exactTimeLimitSeconds) {
        static Settings of(Study study) {
            return new Settings(
                    study.instanceNames(),
                    study.methods().stream().map(Method::name).toList(),
                    study.exactMethod(),
                    study.seeds().size(),
                    study.budget().toString(),
                    study.exactTimeLimit().toMillis() / 1e3);
        }
    }

    record Progress(
            @Schema(description = "Runs and proofs that have ended.")
            int done,

            int planned,

            @Schema(description = "Comparisons before it in the queue.")
            int ahead,

            @Schema(description = "Instances with a proved optimum; absent while it is active.") @Nullable
            Integer proved) {}

    @Schema(description = "One method's gaps, either to proved optima or to best-known values.")
    record MethodSummary(
            String method,
            boolean proved,
            int instances,
            int runs,
            int failed,
            int hits,
            int missesAtZero,
            @Nullable Double meanGapPercent,
            @Nullable Double worstGapPercent) {
        static MethodSummary of(Summary.Line line) {
            return new MethodSummary(
                    line.method(),
                    line.proved(),
                    line.instances(),
                    line.runs(),
                    line.failed(),
                    line.hits(),
                    line.missesAtZero(),
                    Race.orNull(line.meanGap()),
                    Race.orNull(line.worstGap()));
        }
    }

    static ComparisonView live(Study study, LiveComparison live, int ahead) {
        return new ComparisonView(
                ResultFolders.idOf(study.folder()),
                study.created(),
                live.state(),
                true,
                Settings.of(study),
                new Progress(live.done(), live.planned(), ahead, null),
                List.of(),
                List.of(),
                live.notices(),
                null);
    }

    static ComparisonView stored(Study study, StoredOutcomes.Outcome outcome, Optional<String> failure) {
        List<String> reports = Stream.of("index.html", "results.csv", "timefold/index.html")
                .filter(name -> Files.isRegularFile(study.folder().resolve(name)))
                .toList();
        State state = outcome.done() == outcome.planned() && !reports.isEmpty() ? State.FINISHED : State.UNFINISHED;
        return new ComparisonView(
                ResultFolders.idOf(study.folder()),
                study.created(),
                failure.isPresent() ? State.FAILED : state,
                false,
                Settings.of(study),
                new Progress(outcome.done(), outcome.planned(), 0, outcome.proved()),
                outcome.lines().stream().map(MethodSummary::of).toList(),
                reports,
                List.of(),
                failure.orElse(null));
    }

    static ComparisonView unreadable(Path folder, String cause) {
        return new ComparisonView(
                ResultFolders.idOf(folder),
                Instant.ofEpochMilli(folder.toFile().lastModified()),
                State.FAILED,
                false,
                null,
                new Progress(0, 0, 0, null),
                List.of(),
                List.of(),
                List.of(),
                cause);
    }
}
