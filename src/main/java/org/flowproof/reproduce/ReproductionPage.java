package org.flowproof.reproduce;

import static org.flowproof.reproduce.PaperMethods.BACKWARD;
import static org.flowproof.reproduce.PaperMethods.FORWARD;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.flowproof.report.page.Page;
import org.flowproof.report.page.ReportTable;
import org.flowproof.shop.Objective;

/** Writes the page, which holds all that it needs and so works offline. */
final class ReproductionPage {
    private ReproductionPage() {}

    record ClassMap(String size, String ratio, List<Square> squares) {}

    /** A class, with Forward's time over Backward's. */
    record Square(double tf, double rdd, boolean ruleForward, double ratio, double low, double high) {}

    record NodePoint(String method, String cell, long paper, double ours) {}

    static void write(Path file, Results results, List<ClaimVerdict> verdicts, String command, int unsolved) {
        PageTables tables = new PageTables(results);
        List<ClassMap> maps = Design.TABLE_6_SIZES.stream()
                .filter(size -> !results.cells(size, FORWARD, BACKWARD).isEmpty())
                .map(size -> new ClassMap(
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
        Map<String, Object> model = new HashMap<>();
        model.put("command", command);
        model.put("unsolved", unsolved);
        model.put("verdicts", verdicts);
        model.put("hasPoints", !points.isEmpty());
        model.put("maps", maps);
        model.put("variants", captioned(tables.variants()));
        model.put("sorting", captioned(List.of(tables.sorting())));
        model.put("directions", captioned(tables.directions()));
        model.put("rule", captioned(List.of(tables.rule())));
        model.put("engine", captioned(tables.engine()));

        new Page(ReproductionPage.class, "reproduction.ftlh", "Flowproof: the paper, reproduced")
                .style("reproduction.css")
                .script("reproduction.js")
                .data(Map.of("maps", maps, "points", points))
                .write(file, model);
    }

    private static List<ReportTable> captioned(List<ReportTable> tables) {
        return tables.stream()
                .map(table -> table.about("Objective: " + Objective.WEIGHTED_TARDINESS.title() + "."))
                .toList();
    }

    private static Square square(Results results, SizeClass cell) {
        Estimate ratio = results.timeRatio(cell, FORWARD, BACKWARD);
        return new Square(cell.tf(), cell.rdd(), cell.table6PicksForward(), ratio.value(), ratio.low(), ratio.high());
    }
}
