package org.flowproof.reproduce;

import java.util.Map;
import org.flowproof.exact.paper.Direction;
import org.flowproof.instances.DueDateClass;
import org.flowproof.shop.DueDateFactors;

/** One class of due dates at one size. */
record SizeClass(Size size, DueDateClass dueDates) {
    /** The classes in which the paper found another Backward variant faster than 1-1. */
    private static final Map<DueDateClass, String> BETTER_VARIANTS = Map.of(
            new DueDateClass(0.3, 0.1), "backward-2-2",
            new DueDateClass(0.3, 0.3), "backward-1-2",
            new DueDateClass(0.7, 0.1), "backward-2-2",
            new DueDateClass(0.9, 0.1), "backward-2-2",
            new DueDateClass(0.9, 0.3), "backward-2-2");

    double tf() {
        return dueDates.tf();
    }

    double rdd() {
        return dueDates.rdd();
    }

    /** The variant that stands for Backward in the paper's Tables 3 to 5. */
    String bestBackward() {
        return BETTER_VARIANTS.getOrDefault(dueDates, PaperMethods.BACKWARD);
    }

    boolean table6PicksForward() {
        return Direction.recommendedFor(size.jobs(), size.machines(), new DueDateFactors(tf(), rdd()))
                == Direction.FORWARD;
    }

    String table6Pick() {
        return table6PicksForward() ? PaperMethods.FORWARD : PaperMethods.BACKWARD;
    }

    String classLabel() {
        return "(" + tf() + ", " + rdd() + ")";
    }
}
