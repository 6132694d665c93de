package org.flowproof.timefold;

import java.util.List;
import java.util.stream.Stream;
import org.flowproof.exact.ExactSolver;
import org.flowproof.exact.engine.TunedEngine;
import org.flowproof.exact.paper.PaperSolver;
import org.flowproof.shop.BadInputException;

/** The exact methods by name. */
public final class ExactMethods {
    /** The name of the tuned engine, which is the default everywhere. */
    public static final String ENGINE = "exact";

    private ExactMethods() {}

    /** The names of the exact methods, the engine first. */
    public static List<String> names() {
        return Stream.concat(Stream.of(ENGINE), PaperSolver.names().stream()).toList();
    }

    /** Throws {@link BadInputException} unless the name is one of {@link #names}. */
    public static ExactSolver named(String name) {
        if (name.equals(ENGINE)) {
            return new TunedEngine();
        }
        return PaperSolver.named(name)
                .orElseThrow(() -> new BadInputException(
                        "there is no exact method '" + name + "'; choose from " + String.join(", ", names())));
    }
}
