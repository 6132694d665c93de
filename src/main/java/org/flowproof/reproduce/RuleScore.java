package org.flowproof.reproduce;

import static org.flowproof.reproduce.PaperMethods.BACKWARD;
import static org.flowproof.reproduce.PaperMethods.FORWARD;

import java.util.Collections;
import java.util.List;
import org.flowproof.reproduce.Sample.SampleRun;

/**
 * How Table 6 does at one size, choosing between Forward and Backward 1-1.
 *
 * @param rightInstances those on which it picks the faster direction
 * @param classes for each class, whether it picks the direction with the lower mean time
 * @param overBest its total time over that of picking right on every instance
 */
record RuleScore(
        Size size,
        int instances,
        int rightInstances,
        List<Support> classes,
        Estimate overBest,
        Estimate overForward,
        Estimate overBackward) {

    static List<RuleScore> all(Results results) {
        return Design.TABLE_6_SIZES.stream()
                .map(size -> results.cells(size, FORWARD, BACKWARD))
                .filter(cells -> !cells.isEmpty())
                .map(cells -> of(results, cells))
                .toList();
    }

    private static RuleScore of(Results results, List<SizeClass> cells) {
        double[][] picked = results.values(cells, SizeClass::table6Pick, SampleRun::seconds);
        double[][] forward = results.values(cells, any -> FORWARD, SampleRun::seconds);
        double[][] backward = results.values(cells, any -> BACKWARD, SampleRun::seconds);
        double[][] best = new double[cells.size()][];
        int instances = 0;
        int right = 0;
        for (int cell = 0; cell < best.length; cell++) {
            best[cell] = new double[picked[cell].length];
            for (int instance = 0; instance < best[cell].length; instance++) {
                best[cell][instance] = Math.min(forward[cell][instance], backward[cell][instance]);
                instances++;
                right += picked[cell][instance] <= best[cell][instance] ? 1 : 0;
            }
        }
        return new RuleScore(
                cells.get(0).size(),
                instances,
                right,
                cells.stream()
                        .map(cell -> results.wins(cell, cell.table6PicksForward(), BACKWARD))
                        .toList(),
                Estimate.ratio(picked, best),
                Estimate.ratio(picked, forward),
                Estimate.ratio(picked, backward));
    }

    int rightClasses() {
        return Collections.frequency(classes, Support.HOLDS);
    }
}
