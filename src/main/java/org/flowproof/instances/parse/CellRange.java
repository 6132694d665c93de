package org.flowproof.instances.parse;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flowproof.shop.BadInputException;

/** A block of cells such as C5:H20, both ends included. Columns count from 0 and rows from 1. */
public record CellRange(int firstColumn, int firstRow, int lastColumn, int lastRow) {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,4})(\\d{1,8}):([A-Z]{1,4})(\\d{1,8})");

    public static CellRange parse(String text) {
        Matcher parts = RANGE.matcher(text.toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new BadInputException("expected a range such as C5:H20");
        }
        return new CellRange(
                column(parts.group(1)),
                Integer.parseInt(parts.group(2)),
                column(parts.group(3)),
                Integer.parseInt(parts.group(4)));
    }

    /** The column of a reference such as C or C5. */
    public static int column(String reference) {
        int column = 0;
        for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A'; i++) {
            column = column * 26 + reference.charAt(i) - 'A' + 1;
        }
        return column - 1;
    }

    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
