package org.flowproof.study;

import java.nio.file.Path;
import org.flowproof.study.method.BenchmarkReplay;

/** Timefold's own benchmark report, rebuilt from a study's records without solving anything. */
public final class TimefoldReport {
    /** That report holds every run in memory and gives each instance a column. */
    private static final int MOST_INSTANCES = 100;

    private static final int MOST_RUNS = 5_000;

    private TimefoldReport() {}

    /**
     * Writes {@code index.html} and its files as Timefold does, so the page still loads its libraries from the network.
     * A large study is shown by its first instances.
     *
     * @return false, with nothing written, if no proof or run has finished yet
     */
    public static boolean write(Study study, Path emptyFolder) {
        BenchmarkReplay replay = new BenchmarkReplay(study, emptyFolder);
        int seen = 0;
        int shown = 0;
        int runs = 0;
        for (InstanceResult result : study.results()) {
            if (shown == MOST_INSTANCES || (shown > 0 && runs + result.runs().size() > MOST_RUNS)) {
                study.notice("Timefold's report covers the first " + seen + " of "
                        + study.instanceNames().size() + " instances; index.html and results.csv cover all");
                break;
            }
            seen++;
            if (result.proof().isPresent() || !result.runs().isEmpty()) {
                replay.add(result);
                shown++;
                runs += result.runs().size();
            }
        }
        if (shown > 0) {
            replay.write();
        }
        return shown > 0;
    }
}
