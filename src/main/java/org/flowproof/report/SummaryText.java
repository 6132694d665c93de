package org.flowproof.report;

import java.util.ArrayList;
import java.util.List;
import org.flowproof.report.figures.Findings;
import org.flowproof.report.figures.GapSummary;
import org.flowproof.report.figures.GapSummary.Line;
import org.flowproof.report.figures.Group;
import org.flowproof.report.figures.MethodFigures;
import org.flowproof.report.figures.NumberText;
import org.flowproof.report.page.ReportTable;

/** The summary for a terminal. The answer comes last, where the eye lands; long listings are left to the page. */
public final class SummaryText {
    private static final int MOST_LISTED = 30;

    private SummaryText() {}

    /** Tables that end in a line break. */
    public static String of(GapSummary summary) {
        Findings findings = summary.findings();
        List<String> parts = new ArrayList<>();
        parts.add(findings.scope() + "\n" + (findings.unfinished().isEmpty() ? "" : findings.unfinished() + "\n"));
        for (ReportTable table : List.of(findings.listings.gaps(), findings.listings.ranges())) {
            if (!findings.groups().isEmpty()
                    && !table.rows().isEmpty()
                    && table.rows().size() <= MOST_LISTED) {
                parts.add(table.text());
            }
        }
        findings.groups().forEach(group -> parts.add(text(group)));
        ReportTable records = findings.listings.records();
        if (!records.rows().isEmpty()) {
            parts.add(recordsText(records.rows()));
        }
        return String.join("\n", parts);
    }

    private static String text(Group group) {
        List<String> header = new ArrayList<>(List.of("Method", "Mean gap", "95% interval", "Hits", "Worst gap"));
        boolean atZero = group.figures().stream().anyMatch(method -> method.line.missesAtZero() > 0);
        boolean failures = group.figures().stream().anyMatch(method -> method.line.failed() > 0);
        header.addAll(cellIf(atZero, "Misses at 0"));
        header.addAll(cellIf(failures, "Failed"));
        header.addAll(cellIf(!group.proved, "Gap to optimum"));
        List<List<String>> rows = new ArrayList<>();
        for (MethodFigures method : group.figures()) {
            Line line = method.line;
            String hits = line.hits() + "/" + line.runs() + " (" + method.hitShare() + "%)";
            List<String> row = new ArrayList<>(List.of(
                    line.method(),
                    NumberText.percent(line.meanGap()),
                    method.intervalText(),
                    hits,
                    NumberText.percent(line.worstGap())));
            row.addAll(cellIf(atZero, line.missesAtZero()));
            row.addAll(cellIf(failures, line.failed()));
            row.addAll(cellIf(!group.proved, method.rangeText()));
            rows.add(row);
        }
        return new ReportTable(group.id(), group.title(), header, rows, 1).text()
                + (atZero
                        ? "A miss at 0 has no percentage, so it is counted apart from the mean and the worst gap.\n"
                        : "");
    }

    private static List<String> cellIf(boolean shown, Object cell) {
        return shown ? List.of(cell.toString()) : List.of();
    }

    private static String recordsText(List<List<String>> rows) {
        List<List<String>> shown =
                rows.stream().limit(MOST_LISTED).map(row -> row.subList(0, 5)).toList();
        String caption =
                NumberText.count(rows.size(), "new record") + (rows.size() > MOST_LISTED ? ", of which the first" : "");
        return new ReportTable(
                        "records", caption, List.of("Instance", "Found by", "Status", "Table", "New value"), shown, 3)
                .text();
    }
}
