package org.flowproof.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.flowproof.report.page.OfflineTimefoldReport;
import org.flowproof.report.page.WholeFile;
import org.flowproof.study.InstanceResult;
import org.flowproof.study.Method;
import org.flowproof.study.Study;
import org.flowproof.study.TimefoldReport;

/** Writes a study's reports into its folder, from whatever has ended so far. */
public final class Reports {
    private Reports() {}

    /** Replaces results.csv, timefold/ and index.html. A fault in Timefold's report does not cost the other two. */
    public static Summary write(Study study) {
        Findings findings =
                new Findings(study.methods().stream().map(Method::name).toList());
        study.exclusively(() -> {
            WholeFile.write(study.folder().resolve("results.csv"), out -> {
                out.write(ResultsCsv.HEADER);
                for (InstanceResult result : study.results()) {
                    ResultsCsv.append(result, out);
                    findings.add(result);
                }
            });
            boolean linked = false;
            try {
                linked = writeTimefoldReport(study);
            } finally {
                IndexPage.write(study, findings, linked, study.folder().resolve("index.html"));
            }
        });
        return new Summary(findings);
    }

    /** After a fault Timefold's threads may still be writing to the draft, so it is left for the next call to clear. */
    private static boolean writeTimefoldReport(Study study) {
        Path draft = study.folder().resolve(".timefold.tmp");
        Path report = study.folder().resolve("timefold");
        try {
            delete(draft);
            if (!TimefoldReport.write(study, Files.createDirectory(draft))) {
                delete(draft);
                return false;
            }
            OfflineTimefoldReport.localise(draft);
            delete(report);
            Files.move(draft, report);
            return true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
