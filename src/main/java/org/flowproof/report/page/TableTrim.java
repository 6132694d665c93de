package org.flowproof.report.page;

import java.util.Map;

/**
 * What a table has beyond its cells.
 *
 * @param accents by {@link #place}
 * @param totalRow whether the last row sums up the others
 * @param legend explains the signs that occur
 * @param context follows the caption in LaTeX
 */
public record TableTrim(Map<String, Accent> accents, boolean totalRow, String legend, String context) {

    static final TableTrim NONE = new TableTrim(Map.of(), false, "", "");

    /** How one cell stands out. The signs follow its text, and the remark spells them out. */
    public record Accent(boolean bold, String signs, String remark) {

        public static final Accent PLAIN = new Accent(false, "", "");
    }

    /** Rows and columns count from 0. The page's template builds the same key. */
    public static String place(int row, int column) {
        return row + ":" + column;
    }

    Accent at(int row, int column) {
        return accents.getOrDefault(place(row, column), Accent.PLAIN);
    }
}
