package org.flowproof.report.index;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flowproof.report.figures.GapSummary;
import org.flowproof.report.figures.Group;
import org.flowproof.report.figures.MethodFigures;
import org.flowproof.report.figures.NumberText;
import org.flowproof.report.figures.PairedTest;
import org.flowproof.report.figures.RunStatistics;
import org.flowproof.report.figures.Statistics;
import org.flowproof.report.page.ReportTable;

/** A group's statistics as tables for a paper. */
final class GroupTables {
    private GroupTables() {}

    static ReportTable answer(Group group) {
        List<String> header = new ArrayList<>(List.of(
                "Method",
                "Instances",
                "Runs",
                "Mean gap (%)",
                "95% low",
                "95% high",
                "Hits (%)",
                "Worst gap (%)",
                "Misses at 0",
                "Failed",
                "Median time to hit (s)"));
        if (!group.proved) {
            header.add("Mean gap to bound (%)");
        }
        List<List<String>> rows = new ArrayList<>();
        for (MethodFigures method : group.figures()) {
            GapSummary.Line line = method.line;
            Optional<Statistics.Interval> interval = method.interval();
            double median = RunStatistics.median(method.secondsToReference);
            List<String> row = List.of(
                    line.method(),
                    Integer.toString(line.instances()),
                    Integer.toString(line.runs()),
                    NumberText.number(line.meanGap()),
                    interval.map(range -> NumberText.number(range.low())).orElse(NumberText.NONE),
                    interval.map(range -> NumberText.number(range.high())).orElse(NumberText.NONE),
                    method.hitShare(),
                    NumberText.number(line.worstGap()),
                    Integer.toString(line.missesAtZero()),
                    Integer.toString(line.failed()),
                    Double.isFinite(median) ? NumberText.seconds(median) : NumberText.NONE,
                    NumberText.number(method.meanGapToBound));
            rows.add(row.subList(0, header.size()));
        }
        return new ReportTable(group.id() + "-gaps", group.title(), header, rows, 1);
    }

    static ReportTable tests(Group group) {
        List<List<String>> rows = PairedTest.allPairs(group).stream()
                .map(test -> List.of(
                        test.first(),
                        test.second(),
                        test.verdict(),
                        Integer.toString(test.instances()),
                        Integer.toString(test.wins()),
                        Integer.toString(test.ties()),
                        Integer.toString(test.losses()),
                        NumberText.probability(test.ranks().p()),
                        NumberText.probability(test.holm())))
                .toList();
        List<String> header =
                List.of("Method", "Against", "At the 5% level", "Instances", "Wins", "Ties", "Losses", "p", "Holm p");
        return new ReportTable(
                group.id() + "-tests", "Paired Wilcoxon tests on the gap to the " + group.target(), header, rows, 3);
    }
}
