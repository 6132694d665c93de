package org.flowproof.web.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.flowproof.report.figures.GapSummary;
import org.flowproof.study.Study;
import org.flowproof.study.model.InstanceResult;

/** How each comparison came out. That takes all its records to tell, so it is kept until its plan or report changes. */
final class StoredOutcomes {
    private final Map<Path, StoredOutcome> known = new ConcurrentHashMap<>();

    record StoredOutcome(List<Long> stamps, int done, int planned, int proved, List<GapSummary.Line> lines) {}

    StoredOutcome of(Study study) {
        List<Long> stamps = Stream.of("study.json", "index.html")
                .map(name -> study.folder().resolve(name).toFile().lastModified())
                .toList();
        return known.compute(
                study.folder(),
                (folder, old) -> old != null && old.stamps().equals(stamps) ? old : read(study, stamps));
    }

    private static StoredOutcome read(Study study, List<Long> stamps) {
        int done = 0;
        int planned = 0;
        int proved = 0;
        for (InstanceResult result : study.results()) {
            done += result.runs().size() + (Race.isProofDone(result) ? 1 : 0);
            planned += result.plannedRuns() + 1;
            proved += result.reference().isOptimal() ? 1 : 0;
        }
        return new StoredOutcome(
                stamps, done, planned, proved, GapSummary.of(study).lines());
    }
}
