package org.flowproof.reproduce;

import static org.flowproof.reproduce.PaperMethods.BACKWARD;
import static org.flowproof.reproduce.PaperMethods.FORWARD;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowproof.reproduce.ClaimVerdict.Quorum;

/** Judges the paper's claims on Forward against Backward, and on Table 6. */
final class DirectionClaims {
    private final Results results;
    private final List<RuleScore> scores;

    DirectionClaims(Results results) {
        this.results = results;
        scores = RuleScore.all(results);
    }

    List<ClaimVerdict> verdicts() {
        return List.of(
                forwardGetsCheaper("TF", SizeClass::rdd),
                forwardGetsCheaper("RDD", SizeClass::tf),
                backwardIsWorstWhenTight(),
                boundaryAtMainSize(),
                boundaryIsRagged(),
                onlyTheRatioMatters(),
                rulePicksTheFaster(),
                ruleBeatsOneDirection());
    }

    /** The classes of the main size in lines along which only one factor grows. */
    private Collection<List<SizeClass>> lines(String method, Function<SizeClass, Double> constant) {
        Map<Double, List<SizeClass>> lines = results.cells(Size.MAIN, method).stream()
                .collect(Collectors.groupingBy(constant, TreeMap::new, Collectors.toList()));
        return lines.values();
    }

    private ClaimVerdict forwardGetsCheaper(String factor, Function<SizeClass, Double> constant) {
        List<Support> cases = new ArrayList<>();
        for (List<SizeClass> line : lines(FORWARD, constant)) {
            for (int step = 1; step < line.size(); step++) {
                cases.add(results.meanNodes(line.get(step), FORWARD)
                        .below(results.meanNodes(line.get(step - 1), FORWARD)));
            }
        }
        return ClaimVerdict.of(
                "Forward needs fewer nodes as " + factor + " grows",
                cases,
                Quorum.NINE_IN_TEN,
                "steps between neighbouring classes at 12x4",
                () -> "");
    }

    private ClaimVerdict backwardIsWorstWhenTight() {
        List<Support> cases = lines(BACKWARD, SizeClass::rdd).stream()
                .filter(line -> line.stream().anyMatch(DirectionClaims::isTight))
                .map(line -> Support.any(line.stream()
                        .filter(DirectionClaims::isTight)
                        .map(tight -> Support.all(line.stream()
                                .filter(cell -> !isTight(cell))
                                .map(loose -> results.meanNodes(loose, BACKWARD)
                                        .below(results.meanNodes(tight, BACKWARD)))))))
                .toList();
        return ClaimVerdict.of(
                "Backward needs the most nodes at TF 0.7 and 0.9",
                cases,
                Quorum.ALL,
                "values of RDD at 12x4",
                () -> "");
    }

    private static boolean isTight(SizeClass cell) {
        return cell.tf() > 0.6;
    }

    private List<SizeClass> withBothDirections(Size size) {
        return results.cells(size, FORWARD).stream()
                .filter(cell -> results.has(cell, cell.bestBackward()))
                .toList();
    }

    private Support winsOverBest(SizeClass cell, boolean forward) {
        return results.wins(cell, forward, cell.bestBackward());
    }

    private ClaimVerdict boundaryAtMainSize() {
        List<SizeClass> cells = withBothDirections(Size.MAIN);
        List<Support> cases = cells.stream()
                .map(cell -> winsOverBest(cell, cell.table6PicksForward()))
                .toList();
        return ClaimVerdict.of(
                "At 12x4 Backward is faster up to the class (0.5, 0.7), and Forward after it",
                cases,
                Quorum.NINE_IN_TEN,
                "classes",
                () -> Figures.exceptions(cells, cases));
    }

    private ClaimVerdict boundaryIsRagged() {
        List<List<SizeClass>> tables = Design.BOUNDARY_SIZES.stream()
                .map(this::withBothDirections)
                .filter(cells -> !cells.isEmpty())
                .toList();
        return ClaimVerdict.of(
                "At 13x4 and 13x9 there is no single switch: Backward wins a class after one that Forward wins",
                tables.stream().map(this::switchesBack).toList(),
                Quorum.ALL,
                "sizes",
                () -> "Winners in class order: "
                        + tables.stream().map(this::winners).collect(Collectors.joining("; ")) + ".");
    }

    private Support switchesBack(List<SizeClass> cells) {
        return Support.any(cells.stream()
                .flatMap(earlier -> cells.stream()
                        .skip(cells.indexOf(earlier) + 1L)
                        .map(later ->
                                Support.all(Stream.of(winsOverBest(earlier, true), winsOverBest(later, false))))));
    }

    private String winners(List<SizeClass> cells) {
        StringBuilder ours = new StringBuilder();
        StringBuilder theirs = new StringBuilder();
        for (SizeClass cell : cells) {
            ours.append(winsOverBest(cell, true) == Support.HOLDS ? 'F' : 'B');
            double backward = PaperFigure.of(cell, cell.bestBackward()).seconds();
            theirs.append(PaperFigure.of(cell, FORWARD).seconds() < backward ? 'F' : 'B');
        }
        return cells.get(0).size() + " " + ours + " (the paper has " + theirs + ")";
    }

    private ClaimVerdict onlyTheRatioMatters() {
        List<SizeClass> cells = results.cells(Size.MAIN, FORWARD, BACKWARD).stream()
                .filter(cell -> results.has(scaledDown(cell), FORWARD, BACKWARD))
                .toList();
        List<Support> cases = cells.stream()
                .map(cell -> Support.any(Stream.of(true, false)
                        .map(forward -> Support.all(
                                Stream.of(cell, scaledDown(cell)).map(one -> results.wins(one, forward, BACKWARD))))))
                .toList();
        return ClaimVerdict.of(
                "The faster direction depends on m/n and not on the size, so it is the same at 9x3 and 12x4",
                cases,
                Quorum.NINE_IN_TEN,
                "classes",
                () -> Figures.exceptions(cells, cases));
    }

    private static SizeClass scaledDown(SizeClass cell) {
        return new SizeClass(Size.MAIN_SCALED_DOWN, cell.dueDates());
    }

    private ClaimVerdict rulePicksTheFaster() {
        int instances = scores.stream().mapToInt(RuleScore::instances).sum();
        int right = scores.stream().mapToInt(RuleScore::rightInstances).sum();
        return ClaimVerdict.of(
                "Table 6 picks the direction with the lower mean time",
                scores.stream().flatMap(score -> score.classes().stream()).toList(),
                Quorum.NINE_IN_TEN,
                "classes of all sizes",
                () -> "It picks the faster one on " + Figures.percent((double) right / instances) + " of "
                        + Figures.count(instances) + " single instances.");
    }

    private ClaimVerdict ruleBeatsOneDirection() {
        return ClaimVerdict.of(
                "Following Table 6 is faster than keeping to either direction",
                scores.stream()
                        .map(score -> Support.all(Stream.of(score.overForward(), score.overBackward())
                                .map(ratio -> ratio.atMost(1))))
                        .toList(),
                Quorum.NINE_IN_TEN,
                "sizes",
                () -> "Its time against always picking right is " + range(RuleScore::overBest)
                        + ", against always Forward " + range(RuleScore::overForward)
                        + ", and against always Backward " + range(RuleScore::overBackward) + ".");
    }

    private String range(Function<RuleScore, Estimate> figure) {
        var values = scores.stream().map(figure).mapToDouble(Estimate::value).summaryStatistics();
        return Figures.change(values.getMin()) + (scores.size() == 1 ? "" : " to " + Figures.change(values.getMax()));
    }
}
