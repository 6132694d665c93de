package org.flowproof.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.flowproof.report.page.Gantt;
import org.flowproof.report.page.Table;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Schedule;

/** The finished text of one group's part of the page. */
record GroupSection(
        String id,
        boolean proved,
        String title,
        String target,
        String resampled,
        List<Card> cards,
        Table answer,
        Table tests,
        List<GanttPair> misses) {
    private static final int MOST_MISSES = 8;
    private static final long MOST_DRAWN_OPERATIONS = 20_000;

    /** A text that does not apply is empty. */
    record Card(
            String method,
            String meanGap,
            String interval,
            String range,
            String hitShare,
            int hits,
            int runs,
            String worst,
            String worstPlace,
            String missesAtZero,
            String worstAtZero,
            String failed) {}

    /** Both charts are empty for an instance that is too large to draw. */
    record GanttPair(String method, String size, String place, String missed, String best) {}

    static GroupSection of(Group group) {
        List<GanttPair> misses = group.figures().stream()
                .flatMap(method -> Stream.concat(method.worstGap.stream(), method.worstAtZero.stream()))
                .filter(miss -> miss.schedule().cost() > miss.reference().best().cost())
                .sorted(Miss.BY_SIZE.reversed())
                .limit(MOST_MISSES)
                .map(GroupSection::ganttPair)
                .toList();
        return new GroupSection(
                group.id(),
                group.proved,
                group.title(),
                group.target(),
                group.instances.size() == 1 ? "the runs of this one instance" : "the instances",
                group.figures().stream().map(GroupSection::card).toList(),
                answer(group),
                tests(group),
                misses);
    }

    /** The page's first sentence. It names a leader only among means that leave no run out. */
    static String headline(Group group) {
        List<Summary.Line> lines =
                group.figures().stream().map(method -> method.line).toList();
        String references = group.proved ? "proved optimum" : "best-known value";
        if (lines.stream().allMatch(line -> line.hits() == line.runs())) {
            return "Every run reached the " + references;
        }
        return lines.stream()
                .filter(line ->
                        line.failed() == 0 && line.missesAtZero() == 0 && line.instances() == group.instances.size())
                .min(Comparator.comparingDouble(line -> line.meanGap().orElse(0)))
                .map(line -> line.hits() == line.runs()
                        ? String.join(
                                        " and ",
                                        lines.stream()
                                                .filter(other -> other.hits() == other.runs())
                                                .map(Summary.Line::method)
                                                .toList())
                                + " reached the " + references + " in every run"
                        : line.method() + " ends " + Words.percent(line.meanGap()) + " above the " + references
                                + " on average")
                .orElseGet(() -> lines.stream().mapToInt(Summary.Line::hits).sum() + " of "
                        + Words.count(
                                lines.stream().mapToInt(Summary.Line::runs).sum(), "run") + " reached the "
                        + references);
    }

    private static Card card(MethodFigures method) {
        Summary.Line line = method.line;
        return new Card(
                method.method,
                line.meanGap().isPresent() ? Words.percent(line.meanGap()) : "",
                method.interval.isPresent() ? method.intervalText() : "",
                line.proved() || line.meanGap().isEmpty() ? "" : method.rangeText(),
                method.hitShare(),
                line.hits(),
                line.runs(),
                Words.percent(line.worstGap()),
                method.worstGap.map(Miss::place).orElse(""),
                line.missesAtZero() > 0 ? Words.count(line.missesAtZero(), "miss") : "",
                method.worstAtZero
                        .map(miss -> "cost " + miss.cost().toPlainString() + " on " + miss.place())
                        .orElse(""),
                line.failed() > 0 ? Words.count(line.failed(), "failed run") : "");
    }

    private static Table answer(Group group) {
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
                    method.interval.map(range -> Words.number(range.low())).orElse(Words.NONE),
                    method.interval.map(range -> Words.number(range.high())).orElse(Words.NONE),
                    method.hitShare(),
                    Words.number(line.worstGap()),
                    Integer.toString(line.missesAtZero()),
                    Integer.toString(line.failed()),
                    Double.isFinite(median) ? Words.number(median) : Words.NONE,
                    Words.number(method.meanGapToBound));
            rows.add(row.subList(0, header.size()));
        }
        return new Table(group.id() + "-gaps", group.title(), header, rows, 1);
    }

    private static Table tests(Group group) {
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

    private static GanttPair ganttPair(Miss miss) {
        Instance instance = miss.schedule().instance();
        if ((long) instance.jobCount() * instance.machineCount() > MOST_DRAWN_OPERATIONS) {
            return new GanttPair(miss.method(), miss.size(), miss.place(), "", "");
        }
        Schedule best = miss.reference().best();
        boolean optimal =
                miss.reference().isOptimal() && best.cost() == miss.reference().value();
        long axisEnd = Gantt.axisEnd(miss.schedule(), best);
        return new GanttPair(
                miss.method(),
                miss.size(),
                miss.place(),
                Gantt.svg(miss.schedule(), miss.method() + ", seed " + miss.seed(), axisEnd),
                Gantt.svg(best, optimal ? "Optimal" : "Best found", axisEnd));
    }
}
