package org.flowproof.report;

import java.util.ArrayList;
import java.util.List;
import org.flowproof.report.page.Table;

/** A group's statistics as tables for a paper. */
final class GroupTables {
    private GroupTables() {}

    static Table answer(Group group) {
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
            Summary.Line line = method.line;
            double median = Tally.median(method.secondsToReference);
            List<String> row = List.of(
                    line.method(),
                    Integer.toString(line.instances()),
                    Integer.toString(line.runs()),
                    Words.number(line.meanGap()),
                    method.interval().map(range -> Words.number(range.low())).orElse(Words.NONE),
                    method.interval().map(range -> Words.number(range.high())).orElse(Words.NONE),
                    method.hitShare(),
                    Words.number(line.worstGap()),
                    Integer.toString(line.missesAtZero()),
                    Integer.toString(line.failed()),
                    Double.isFinite(median) ? Words.seconds(median) : Words.NONE,
                    Words.number(method.meanGapToBound));
            rows.add(row.subList(0, header.size()));
        }
        return new Table(group.id() + "-gaps", group.title(), header, rows, 1);
    }

    static Table tests(Group group) {
        List<List<String>> rows = PairedTest.allPairs(group).stream()
                .map(test -> List.of(
                        test.first(),
                        test.second(),
                        test.verdict(),
                        Integer.toString(test.instances()),
                        Integer.toString(test.wins()),
                        Integer.toString(test.ties()),
                        Integer.toString(test.losses()),
                        Words.probability(test.ranks().p()),
                        Words.probability(test.holm())))
                .toList();
        List<String> header =
                List.of("Method", "Against", "At the 5% level", "Instances", "Wins", "Ties", "Losses", "p", "Holm p");
        return new Table(
                group.id() + "-tests", "Paired Wilcoxon tests on the gap to the " + group.target(), header, rows, 3);
    }
}
