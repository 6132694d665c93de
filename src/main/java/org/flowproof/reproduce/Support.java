package org.flowproof.reproduce;

import java.util.Comparator;
import java.util.stream.Stream;

/** What the data say of one statement, from worst to best. */
enum Support {
    /** The confidence interval rules it out. */
    REFUTED,
    /** The figure is against it, but its confidence interval allows it. */
    POSSIBLE,
    /** The figure bears it out. */
    HOLDS;

    static Support of(boolean holds, boolean possible) {
        return holds ? HOLDS : possible ? POSSIBLE : REFUTED;
    }

    static Support all(Stream<Support> statements) {
        return statements.min(Comparator.naturalOrder()).orElse(HOLDS);
    }

    static Support any(Stream<Support> statements) {
        return statements.max(Comparator.naturalOrder()).orElse(REFUTED);
    }
}
