package org.flowproof.report.index;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.flowproof.report.figures.GapSummary.Line;
import org.flowproof.report.figures.Group;
import org.flowproof.report.figures.NumberText;

/** The page's first sentence. It quotes a mean only if that mean leaves no run and no instance out. */
public final class Headline {
    private Headline() {}

    public static String of(Group group) {
        String reference = group.proved ? "the proved optimum" : "the best-known value";
        List<Line> lines = group.figures().stream().map(method -> method.line).toList();
        int hits = lines.stream().mapToInt(Line::hits).sum();
        int runs = lines.stream().mapToInt(Line::runs).sum();
        if (hits == runs) {
            return "Every run reached " + reference;
        }
        List<Line> whole = lines.stream()
                .filter(line -> line.failed() + line.missesAtZero() == 0 && line.instances() == group.instances.size())
                .toList();
        List<String> perfect = whole.stream()
                .filter(line -> line.hits() == line.runs())
                .map(Line::method)
                .toList();
        if (!perfect.isEmpty()) {
            return listed(perfect) + " reached " + reference + " in every run";
        }
        Optional<Line> closest = whole.stream()
                .min(Comparator.comparingDouble(line -> line.meanGap().orElse(0)));
        if (closest.isEmpty()) {
            return hits + " of " + NumberText.count(runs, "run") + " reached " + reference;
        }
        double gap = closest.get().meanGap().orElse(0);
        boolean leads = lines.size() > 1
                && lines.stream()
                                .filter(line -> line.meanGap().orElse(Double.MAX_VALUE) <= gap)
                                .count()
                        == 1;
        return closest.get().method() + (leads ? " comes closest: " : " ends ") + NumberText.number(gap) + "% above "
                + reference + " on average";
    }

    private static String listed(List<String> names) {
        int last = names.size() - 1;
        return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
