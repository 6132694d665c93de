package org.flowproof.reproduce;

import static org.flowproof.reproduce.Methods.BACKWARD;
import static org.flowproof.reproduce.Methods.FORWARD;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.flowproof.report.page.Page;

/** Writes the page, which holds all that it needs and so works offline. */
final class ReproductionPage {
    private ReproductionPage() {}

    record HeatMap(String size, String ratio, List<Square> squares) {}

    /** A class, with Forward's time over Backward's. */
    record Square(double tf, double rdd, boolean ruleForward, double ratio, double low, double high) {}

    record NodePoint(String method, String cell, long paper, double ours) {}

    static void write(Path file, Results results, List<Verdict> verdicts, String command, int unsolved) {
        PageTables tables = new PageTables(results);
        List<HeatMap> maps = Design.TABLE_6_SIZES.stream()
                .filter(size -> !results.cells(size, FORWARD, BACKWARD).isEmpty())
                .map(size -> new HeatMap(
                        size.toString(),
                        String.format(Locale.ROOT, "%.2f", size.ratio()),
                        Design.cells(size).stream()
                                .map(cell -> square(results, cell))
                                .toList()))
                .toList();
        List<NodePoint> points = PaperFigure.ALL.stream()
                .filter(figure -> figure.equals(PaperFigure.of(figure.cell(), figure.method())))
                .filter(figure -> results.has(figure.cell(), figure.method()))
                .map(figure -> new NodePoint(
                        figure.method(),
                        figure.cell().size() + " " + figure.cell().classLabel(),
                        figure.nodes(),
                        results.meanNodes(figure.cell(), figure.method()).value()))
                .toList();
        new Page(ReproductionPage.class, "reproduction.ftlh", "Flowproof: the paper, reproduced")
                .style("reproduction.css")
                .script("reproduction.js")
                .data(Map.of("maps", maps, "points", points))
                .write(
                        file,
                        Map.of(
                                "command",
                                command,
                                "unsolved",
                                unsolved,
                                "verdicts",
                                verdicts,
                                "hasPoints",
                                !points.isEmpty(),
                                "maps",
                                maps,
                                "variants",
                                tables.variants(),
                                "sorting",
                                List.of(tables.sorting()),
                                "directions",
                                tables.directions(),
                                "rule",
                                List.of(tables.rule()),
                                "engine",
                                tables.engine()));
    }

    private static Square square(Results results, Cell cell) {
        Estimate ratio = results.timeRatio(cell, FORWARD, BACKWARD);
        return new Square(cell.tf(), cell.rdd(), cell.table6PicksForward(), ratio.value(), ratio.low(), ratio.high());
    }
}
