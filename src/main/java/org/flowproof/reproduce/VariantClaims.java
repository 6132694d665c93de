package org.flowproof.reproduce;

import static org.flowproof.reproduce.PaperMethods.BACKWARD;
import static org.flowproof.reproduce.PaperMethods.FORWARD;
import static org.flowproof.reproduce.PaperMethods.STRONGEST_BACKWARD;
import static org.flowproof.reproduce.PaperMethods.VARIANTS;

import java.util.List;
import java.util.stream.Collectors;
import org.flowproof.reproduce.ClaimVerdict.Quorum;
import org.flowproof.reproduce.Sample.SampleRun;
import org.hipparchus.stat.StatUtils;

/** Judges the paper's node counts, and its claims on the Backward variants and on sorting. All are made at 12x4. */
final class VariantClaims {
    private final Results results;
    private final List<SizeClass> withAllVariants;

    VariantClaims(Results results) {
        this.results = results;
        withAllVariants = results.cells(Size.MAIN, VARIANTS.toArray(String[]::new));
    }

    List<ClaimVerdict> verdicts() {
        return List.of(
                nodesMatch(FORWARD),
                nodesMatch(BACKWARD),
                nodesMatch(STRONGEST_BACKWARD),
                simplestIsFastest(),
                simplestIsEnough(),
                strongestSavesNodes(),
                sortingHalvesTime(FORWARD),
                sortingHalvesTime(BACKWARD));
    }

    private ClaimVerdict nodesMatch(String method) {
        List<SizeClass> cells = results.cells(Size.MAIN, method);
        List<Support> cases = cells.stream()
                .map(cell -> {
                    double theirs = (double) PaperFigure.of(cell, method).nodes();
                    return results.meanNodes(cell, method).within(theirs / 2, theirs * 2);
                })
                .toList();
        return ClaimVerdict.of(
                "The mean nodes of " + method + " at 12x4 are as printed, within a factor of 2",
                cases,
                Quorum.NINE_IN_TEN,
                "classes",
                () -> Figures.exceptions(cells, cases));
    }

    private Support simplestIsWithin(SizeClass cell, double factor) {
        return Support.all(VARIANTS.stream()
                .map(other -> results.timeRatio(cell, BACKWARD, other).atMost(factor)));
    }

    private ClaimVerdict simplestIsFastest() {
        List<Support> cases =
                withAllVariants.stream().map(cell -> simplestIsWithin(cell, 1)).toList();
        return ClaimVerdict.of(
                "1-1 is the fastest Backward variant in most classes",
                cases,
                Quorum.MOST,
                "classes",
                () -> "Total time over that of 1-1: "
                        + VARIANTS.stream()
                                .filter(other -> !other.equals(BACKWARD))
                                .map(other -> shortName(other) + " "
                                        + Figures.ratio(
                                                results.ratio(withAllVariants, other, BACKWARD, SampleRun::seconds)
                                                        .value()))
                                .collect(Collectors.joining(", "))
                        + ".");
    }

    private ClaimVerdict simplestIsEnough() {
        List<SizeClass> cells = withAllVariants.stream()
                .filter(cell -> !cell.table6PicksForward())
                .toList();
        List<Support> cases =
                cells.stream().map(cell -> simplestIsWithin(cell, 1.1)).toList();
        return ClaimVerdict.of(
                "1-1 will do wherever Table 6 picks Backward, being within 10% of the fastest variant",
                cases, Quorum.NINE_IN_TEN, "classes", () -> Figures.exceptions(cells, cases));
    }

    private ClaimVerdict strongestSavesNodes() {
        List<String> others = VARIANTS.stream()
                .filter(other -> !other.equals(STRONGEST_BACKWARD) && !withAllVariants.isEmpty())
                .toList();
        return ClaimVerdict.of(
                "3-2 visits 10% to 20% fewer nodes than the other variants",
                others.stream().map(other -> nodeShare(other).within(0.8, 0.9)).toList(),
                Quorum.MOST,
                "comparisons",
                () -> "Nodes saved in the average class, with the paper's own tables in brackets: "
                        + others.stream()
                                .map(other -> shortName(other) + " "
                                        + Figures.percent(1 - nodeShare(other).value()) + " ("
                                        + Figures.percent(1 - printedNodeShare(other)) + ")")
                                .collect(Collectors.joining(", "))
                        + ".");
    }

    private Estimate nodeShare(String other) {
        return Estimate.geometricMean(withAllVariants.stream()
                .map(cell -> results.ratio(List.of(cell), STRONGEST_BACKWARD, other, SampleRun::nodes))
                .toList());
    }

    private double printedNodeShare(String other) {
        return StatUtils.geometricMean(withAllVariants.stream()
                .mapToDouble(cell ->
                        (double) PaperFigure.of(cell, STRONGEST_BACKWARD).nodes()
                                / (double) PaperFigure.of(cell, other).nodes())
                .toArray());
    }

    private ClaimVerdict sortingHalvesTime(String method) {
        String unsorted = method + PaperMethods.UNSORTED;
        List<SizeClass> cells = results.cells(Size.MAIN, method, unsorted);
        List<Estimate> gain =
                cells.isEmpty() ? List.of() : List.of(results.ratio(cells, unsorted, method, SampleRun::seconds));
        long halved = cells.stream()
                .filter(cell -> results.timeRatio(cell, unsorted, method).value() >= 2)
                .count();
        return ClaimVerdict.of(
                "Sorting children by bound at least halves the mean time of " + method,
                gain.stream().map(ratio -> ratio.atLeast(2)).toList(),
                Quorum.ALL,
                "",
                () -> "Without sorting it takes " + Figures.ratio(gain.get(0)) + " times as long over all classes, and"
                        + " at least twice as long in " + halved + " of " + cells.size() + ".");
    }

    private static String shortName(String variant) {
        return variant.replace("backward-", "");
    }
}
