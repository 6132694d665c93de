package org.flowproof.instances;

import java.util.Locale;

/** The kinds of instance file. {@link #toString} is the value that {@code --format} takes. */
public enum Format {
    /** Machine and time pairs, then due dates and weights after the word Reldue. */
    RELDUE,
    /** Machine and time pairs alone. */
    PAIRS,
    MATRIX,
    TAILLARD,
    NADERI,
    LIEFOOGHE,
    ORLIB,
    JSON,
    /** A text table with any delimiter, so TSV too. */
    CSV,
    XLSX;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
