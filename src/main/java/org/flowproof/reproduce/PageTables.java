package org.flowproof.reproduce;

import static org.flowproof.reproduce.PaperMethods.BACKWARD;
import static org.flowproof.reproduce.PaperMethods.ENGINE;
import static org.flowproof.reproduce.PaperMethods.FORWARD;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.flowproof.report.page.ReportTable;
import org.flowproof.reproduce.Sample.SampleRun;

/** The tables of the page. One whose runs were left out has no rows. */
final class PageTables {
    private final Results results;

    PageTables(Results results) {
        this.results = results;
    }

    List<ReportTable> variants() {
        return List.of(
                beside(1, "Backward with Y = 1, 12x4", "1-1", cell -> BACKWARD),
                beside(2, "Backward with Y = 2, 12x4", "1-1", cell -> BACKWARD));
    }

    List<ReportTable> directions() {
        return List.of(
                beside(3, "Forward against Backward, 12x4", "Backward", SizeClass::bestBackward),
                beside(4, "Forward against Backward, 13x4", "Backward", SizeClass::bestBackward),
                beside(5, "Forward against Backward, 13x9", "Backward", SizeClass::bestBackward));
    }

    /** One of the paper's tables beside our figures, with times as ratios to a base method in the same cell. */
    private ReportTable beside(int table, String caption, String baseName, Function<SizeClass, String> baseOf) {
        List<List<String>> rows = new ArrayList<>();
        for (PaperFigure theirs : PaperFigure.ofTable(table)) {
            SizeClass cell = theirs.cell();
            String method = theirs.method();
            String base = baseOf.apply(cell);
            if (results.has(cell, method)) {
                Estimate nodes = results.meanNodes(cell, method);
                boolean compared = !method.equals(base);
                rows.add(List.of(
                        cell.classLabel(),
                        method,
                        Figures.count(results.runs(cell, method).size()),
                        Figures.count(nodes.value()),
                        Figures.count(nodes.low()) + " to " + Figures.count(nodes.high()),
                        Figures.count((double) theirs.nodes()),
                        Figures.ratio(nodes.value() / (double) theirs.nodes()),
                        compared && results.has(cell, base) ? Figures.ratio(results.timeRatio(cell, method, base)) : "",
                        compared
                                ? Figures.ratio(theirs.seconds()
                                        / PaperFigure.of(cell, base).seconds())
                                : ""));
            }
        }
        List<String> header = List.of(
                "TF, RDD",
                "Method",
                "Instances",
                "Our mean nodes",
                "95% interval",
                "Paper's nodes",
                "Ours over paper's",
                "Our time over " + baseName,
                "Paper's time over " + baseName);
        return new ReportTable("table-" + table, "Table " + table + ": " + caption, header, rows, 2);
    }

    ReportTable sorting() {
        List<List<String>> rows = new ArrayList<>();
        for (String method : List.of(FORWARD, BACKWARD)) {
            String unsorted = method + PaperMethods.UNSORTED;
            for (SizeClass cell : results.cells(Size.MAIN, method, unsorted)) {
                rows.add(List.of(
                        cell.classLabel(),
                        method,
                        Figures.count(results.meanNodes(cell, method).value()),
                        Figures.count(results.meanNodes(cell, unsorted).value()),
                        Figures.ratio(results.ratio(List.of(cell), unsorted, method, SampleRun::nodes)),
                        Figures.ratio(results.timeRatio(cell, unsorted, method))));
            }
        }
        List<String> header = List.of(
                "TF, RDD",
                "Method",
                "Mean nodes, sorted",
                "Mean nodes, unsorted",
                "Nodes, unsorted over sorted",
                "Time, unsorted over sorted");
        return new ReportTable("sorting", "Sorting on and off, 12x4", header, rows, 2);
    }

    ReportTable rule() {
        List<List<String>> rows = RuleScore.all(results).stream()
                .map(score -> List.of(
                        score.size().toString(),
                        String.format(Locale.ROOT, "%.2f", score.size().ratio()),
                        Figures.count(score.instances()),
                        Figures.percent((double) score.rightInstances() / score.instances()),
                        score.rightClasses() + " of " + score.classes().size(),
                        Figures.change(score.overBest().value()),
                        Figures.change(score.overForward().value()),
                        Figures.change(score.overBackward().value())))
                .toList();
        List<String> header = List.of(
                "Size",
                "m/n",
                "Instances",
                "Right on instances",
                "Right on class means",
                "Time against always right",
                "Time against always Forward",
                "Time against always Backward");
        return new ReportTable("table-6", "How well Table 6 chooses", header, rows, 1);
    }

    List<ReportTable> engine() {
        List<List<String>> bySize = Design.SIZES.stream()
                .map(size -> results.cells(size, ENGINE, FORWARD, BACKWARD))
                .filter(cells -> !cells.isEmpty())
                .map(cells -> engineRow(cells.get(0).size().toString(), cells))
                .toList();
        List<List<String>> byClass = results.cells(Size.MAIN, ENGINE, FORWARD, BACKWARD).stream()
                .map(cell -> engineRow(cell.classLabel(), List.of(cell)))
                .toList();
        return List.of(
                new ReportTable("engine-sizes", "The tuned engine by size", engineHeader("Size"), bySize, 1),
                new ReportTable(
                        "engine-classes", "The tuned engine by class, 12x4", engineHeader("TF, RDD"), byClass, 1));
    }

    private static List<String> engineHeader(String first) {
        return List.of(first, "Instances", "Mean nodes, paper", "Mean nodes, exact", "Time, paper over exact");
    }

    private List<String> engineRow(String label, List<SizeClass> cells) {
        DoubleSummaryStatistics engineNodes = nodes(cells, any -> ENGINE);
        return List.of(
                label,
                Figures.count((double) engineNodes.getCount()),
                Figures.count(nodes(cells, SizeClass::table6Pick).getAverage()),
                Figures.count(engineNodes.getAverage()),
                Figures.ratio(Estimate.ratio(
                        results.values(cells, SizeClass::table6Pick, SampleRun::seconds),
                        results.values(cells, any -> ENGINE, SampleRun::seconds))));
    }

    private DoubleSummaryStatistics nodes(List<SizeClass> cells, Function<SizeClass, String> pick) {
        return Arrays.stream(results.values(cells, pick, SampleRun::nodes))
                .flatMapToDouble(Arrays::stream)
                .summaryStatistics();
    }
}
