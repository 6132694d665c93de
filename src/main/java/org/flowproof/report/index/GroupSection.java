package org.flowproof.report.index;

import java.util.List;
import java.util.stream.Stream;
import org.flowproof.report.figures.GapSummary;
import org.flowproof.report.figures.Group;
import org.flowproof.report.figures.MethodFigures;
import org.flowproof.report.figures.Miss;
import org.flowproof.report.figures.NumberText;
import org.flowproof.report.page.Gantt;
import org.flowproof.report.page.ReportTable;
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
        ReportTable answer,
        ReportTable tests,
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
                GroupTables.answer(group),
                GroupTables.tests(group),
                misses);
    }

    private static Card card(MethodFigures method) {
        GapSummary.Line line = method.line;
        return new Card(
                method.method,
                line.meanGap().isPresent() ? NumberText.percent(line.meanGap()) : "",
                method.interval().isPresent() ? method.intervalText() : "",
                line.proved() || line.meanGap().isEmpty() ? "" : method.rangeText(),
                method.hitShare(),
                line.hits(),
                line.runs(),
                NumberText.percent(line.worstGap()),
                method.worstGap.map(Miss::place).orElse(""),
                line.missesAtZero() > 0 ? NumberText.count(line.missesAtZero(), "miss") : "",
                method.worstAtZero
                        .map(miss -> "cost " + miss.cost().toPlainString() + " on " + miss.place())
                        .orElse(""),
                line.failed() > 0 ? NumberText.count(line.failed(), "failed run") : "");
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
