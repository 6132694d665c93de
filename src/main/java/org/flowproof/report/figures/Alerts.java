package org.flowproof.report.figures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowproof.report.page.ReportTable;
import org.flowproof.study.model.InstanceResult;
import org.flowproof.study.model.Run;
import org.flowproof.study.model.RunLimit;

/** The runs that would mislead a reader who saw only the means: failed ones, overruns and wrong claims. */
public final class Alerts {

    /** The page lists so many of each kind; results.csv has them all. */
    private static final int MOST_LISTED = 1000;

    /** A sentence for the first screen, with the id of the table that lists its cases. */
    public record Alert(String id, String title, String text) {}

    private final Map<String, Integer> runs = new HashMap<>();
    private final RunCases failures = new RunCases("failures", "Failed runs", "Cause");
    private final RunCases overruns = new RunCases("overruns", "Overruns", "Time used");
    private final RunCases wrongClaims = new RunCases("wrong-claims", "Wrong claims", "Claim");
    private double worstFactor;
    private String worstOverrun = "";

    void add(InstanceResult result) {
        for (Run run : result.runs()) {
            runs.merge(run.method(), 1, Integer::sum);
            if (run.isFailed()) {
                failures.add(run, run.detail());
            }
            if (run.hasWrongClaim()) {
                wrongClaims.add(run, run.detail());
            }
            if (result.isOverrun(run)) {
                overruns.add(run, timeUsed(result, run));
                double factor = run.seconds()
                        / (double) result.limit().time().orElseThrow().toMillis();
                worstOverrun = factor > worstFactor ? timeUsed(result, run) : worstOverrun;
                worstFactor = Math.max(worstFactor, factor);
            }
        }
    }

    /** For a run with a time limit. */
    public static String timeUsed(InstanceResult result, Run run) {
        return NumberText.duration(run.seconds()) + " under a limit of "
                + RunLimit.text(result.limit().time().orElseThrow());
    }

    public List<Alert> all() {
        return Stream.of(
                        failures.alert("They are in no mean gap."),
                        overruns.alert("The worst took " + worstOverrun + "."),
                        wrongClaims.alert("These sequences count at their true value."))
                .flatMap(Optional::stream)
                .toList();
    }

    /** One for each alert. */
    public List<ReportTable> tables() {
        return Stream.of(failures, overruns, wrongClaims)
                .filter(cases -> !cases.rows.isEmpty())
                .map(RunCases::table)
                .toList();
    }

    public boolean hasFailures() {
        return !failures.rows.isEmpty();
    }

    private final class RunCases {

        private final String id;
        private final String title;
        private final String detailHeading;
        private final Map<String, Integer> byMethod = new LinkedHashMap<>();
        private final List<List<String>> rows = new ArrayList<>();

        RunCases(String id, String title, String detailHeading) {
            this.id = id;
            this.title = title;
            this.detailHeading = detailHeading;
        }

        void add(Run run, String detail) {
            byMethod.merge(run.method(), 1, Integer::sum);
            if (rows.size() < MOST_LISTED) {
                rows.add(List.of(
                        run.instance(),
                        run.method(),
                        Long.toString(run.seed()),
                        run.ending().label(),
                        detail));
            }
        }

        Optional<Alert> alert(String remark) {
            String counts = byMethod.entrySet().stream()
                    .map(count -> count.getKey() + " in " + NumberText.count(count.getValue()) + " of "
                            + NumberText.count(runs.getOrDefault(count.getKey(), 0), "run"))
                    .collect(Collectors.joining(", "));
            return rows.isEmpty() ? Optional.empty() : Optional.of(new Alert(id, title, counts + ". " + remark));
        }

        ReportTable table() {
            return new ReportTable(
                    id,
                    title + (rows.size() < MOST_LISTED ? "" : ", the first " + MOST_LISTED),
                    List.of("Instance", "Method", "Seed", "Stop reason", detailHeading),
                    rows,
                    5);
        }
    }
}
