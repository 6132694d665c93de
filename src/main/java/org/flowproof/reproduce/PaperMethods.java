package org.flowproof.reproduce;

import java.util.List;
import java.util.stream.Stream;
import org.flowproof.exact.ExactSolver;
import org.flowproof.exact.paper.PaperSolver;
import org.flowproof.timefold.ExactMethods;

/** The methods that the experiments run, by name. */
final class PaperMethods {
    static final String FORWARD = "forward";
    static final String BACKWARD = "backward-1-1";
    static final String STRONGEST_BACKWARD = "backward-3-2";
    static final String ENGINE = ExactMethods.ENGINE;
    static final String UNSORTED = "-unsorted";

    static final List<String> VARIANTS =
            List.of(BACKWARD, "backward-2-1", "backward-3-1", "backward-1-2", "backward-2-2", STRONGEST_BACKWARD);

    static final List<String> ALL = Stream.of(
                    List.of(FORWARD), VARIANTS, List.of(FORWARD + UNSORTED, BACKWARD + UNSORTED, ENGINE))
            .flatMap(List::stream)
            .toList();

    private PaperMethods() {}

    static ExactSolver solver(String name) {
        ExactSolver sorted = ExactMethods.named(name.replace(UNSORTED, ""));
        return name.endsWith(UNSORTED) ? ((PaperSolver) sorted).withoutSorting() : sorted;
    }
}
