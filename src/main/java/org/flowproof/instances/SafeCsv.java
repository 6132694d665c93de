package org.flowproof.instances;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Writes CSV rows in which text stays text: a spreadsheet that opens the file finds no formula in it. */
public final class SafeCsv {
    /** Apostrophes in front count too, so that escaping can always be undone. */
    private static final Pattern FORMULA = Pattern.compile("(?s)'*+([\\t\\r\\n]|\\h*+[=+\\-@＝＋－＠]).*");

    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    private SafeCsv() {}

    /** One line with its line end. Numbers are written without an exponent, and null is an empty cell. */
    public static String row(@Nullable Object... cells) {
        return row(Arrays.asList(cells));
    }

    /** As {@link #row(Object...)}. */
    public static String row(List<? extends @Nullable Object> cells) {
        StringBuilder line = new StringBuilder();
        try {
            FORMAT.printRecord(line, cells.stream().map(SafeCsv::cell).toArray());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return line.toString();
    }

    private static String cell(@Nullable Object value) {
        if (value == null) {
            return "";
        }
        if (value instanceof BigDecimal decimal) {
            return decimal.toPlainString();
        }
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue())
                    ? new BigDecimal(number.toString()).stripTrailingZeros().toPlainString()
                    : "";
        }
        String text = value.toString();
        return FORMULA.matcher(text).matches() ? "'" + text : text;
    }

    /** The text of a cell as it was before {@link #row} guarded it. */
    public static String unescape(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
    }
}
