package org.flowproof.instances.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.flowproof.instances.parse.Messages;
import org.flowproof.instances.parse.Role;
import org.flowproof.instances.sheet.Row;
import org.flowproof.instances.sheet.Sheet;
import org.flowproof.instances.words.Label;
import org.flowproof.instances.words.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Tells the rows of data from the notes and totals below them. A row in doubt is data, so that its gaps are faults. */
final class Body {
    private static final String CELLS_HINT = "say where the table is with --cells, as in --cells A1:F20";

    /** A sheet shows a sum or a mean rounded to two decimals. */
    private static final double ROUNDING_ERROR = 0.006;

    /** With fewer rows or smaller numbers, a real job can equal the sum of the others by chance. */
    private static final int FEWEST_ROWS_IN_A_SUM = 3;

    private static final int SMALLEST_TELLING_SUM = 20;

    private static final int NAMES_SAMPLED = 1000;

    private final Sheet sheet;
    private final Frame frame;
    private final Values values;
    private final @Nullable Column job;
    private final List<Column> watched;
    private final List<Column> times;
    private final BitSet known = new BitSet();
    private final List<String> passedOver = new ArrayList<>();
    private @Nullable Row firstPassedOver;
    private @Nullable Row last;
    private int count;

    /** In words. Text that is longer than every job's name reads as a sentence. */
    private int longestName;

    Body(Sheet sheet, Frame frame, Columns columns, Values values) {
        this.sheet = sheet;
        this.frame = frame;
        this.values = values;
        job = columns.one(Role.JOB).orElse(null);
        times = columns.with(Role.TIME);
        watched = columns.all.stream().filter(column -> column.watched).toList();
        columns.all.forEach(column -> known.set(column.index));
    }

    /** Returns the notices. With {@code exact}, the user has said where the table ends, and every row is data. */
    List<String> scan(boolean exact, Consumer<Row> reader) {
        sheet.scan(row -> {
            if (row.number() >= frame.firstRow() && (exact || isData(row))) {
                requireNoStrayCell(row);
                reader.accept(row);
                last = row;
                if (job != null && count < NAMES_SAMPLED) {
                    longestName = Math.max(longestName, words(row.get(job.index).text()));
                }
                count++;
            }
            return true;
        });
        if (last == null) {
            throw Messages.fault(sheet.place(frame.top()), "there are no jobs below the header");
        }
        if (!exact && count > FEWEST_ROWS_IN_A_SUM && times.size() > 1 && isSum(last)) {
            throw Messages.fault(
                    sheet.place(last.number()),
                    "this row is the sum of those above, so it may not be a job; " + CELLS_HINT);
        }
        return firstPassedOver == null
                ? List.of()
                : List.of("passed over notes or totals from "
                        + sheet.place(firstPassedOver.number())
                                .substring(sheet.source().length() + 2) + " on: " + Messages.list(passedOver));
    }

    private boolean isData(Row row) {
        int numbers = 0;
        int filled = 0;
        for (Column column : values.columns) {
            numbers += row.get(column.index).isValue() ? 1 : 0;
            filled += row.get(column.index).isEmpty() ? 0 : 1;
        }
        boolean complete = numbers == values.columns.size();
        if (numbers == 0 && Row.COMMENT.matcher(row.firstText()).matches()) {
            return false;
        }
        if (last != null && (isSummary(row, complete) || (!complete && isNote(row, last, numbers, filled)))) {
            firstPassedOver = firstPassedOver == null ? row : firstPassedOver;
            if (passedOver.size() < 3) {
                passedOver.add("'" + row.firstText() + "'");
            }
            return false;
        }
        if (firstPassedOver != null) {
            throw Messages.fault(
                    sheet.place(firstPassedOver.number()),
                    Messages.quote(firstPassedOver.firstText())
                            + " has empty cells or is not a job, yet more data follows; complete or remove it, or "
                            + CELLS_HINT);
        }
        return true;
    }

    private boolean isSummary(Row row, boolean complete) {
        if (job != null && row.get(job.index).isEmpty() && count > 1 && addsUpTheTimes(row)) {
            return true;
        }
        String text = job == null || row.get(job.index).isEmpty()
                ? row.firstText()
                : row.get(job.index).text();
        // Most rows end here, before the costly look at the words.
        if (Character.isDigit(text.charAt(text.length() - 1)) || !Label.of(text).is(Vocabulary.SUMMARY)) {
            return false;
        }
        if (Label.of(text).is(Vocabulary.TOTAL_OF_SOMETHING)) {
            return addsUpTheTimes(row);
        }
        boolean adds = values.columns.stream()
                .anyMatch(column -> holds(row, column, column.sum) || holds(row, column, column.sum / count));
        if (!adds && complete) {
            throw Messages.fault(
                    sheet.place(row.number()),
                    Messages.quote(text) + " may be a job or a row of totals that do not add up; " + CELLS_HINT);
        }
        return true;
    }

    /** After the last row has been added, each sum is twice that row's value. */
    private boolean isSum(Row row) {
        return times.stream().mapToDouble(column -> column.sum / 2).sum() >= SMALLEST_TELLING_SUM
                && values.columns.stream().allMatch(column -> holds(row, column, column.sum / 2));
    }

    private static boolean holds(Row row, Column column, double value) {
        return Math.abs(Column.rough(row.get(column.index)) - value) < ROUNDING_ERROR;
    }

    private boolean addsUpTheTimes(Row row) {
        return !times.isEmpty() && times.stream().allMatch(column -> holds(row, column, column.sum));
    }

    private boolean isNote(Row row, Row previous, int numbers, int filled) {
        boolean named = job != null && !row.get(job.index).isEmpty();
        if (named && isNamedLike(row, previous)) {
            return false;
        }
        if (numbers > 0) {
            return numbers == 1 && isLabelledValue(row);
        }
        boolean apart = firstPassedOver != null || row.number() > previous.number() + 1;
        boolean prose = isProse(row.firstText(), apart);
        if (filled == values.columns.size() && filled > 1) {
            return apart && (prose || sheet.delimiter() == ' ');
        }
        return prose || firstPassedOver != null || (job == null ? apart : !named);
    }

    /** {@code J8} after {@code J7}, or {@code Lot B} after {@code Lot A}. */
    private boolean isNamedLike(Row row, Row previous) {
        return job != null
                && shape(row.get(job.index).text())
                        .equals(shape(previous.get(job.index).text()));
    }

    /** {@code Capacity:, 40} or {@code Printed, 2025-03-01}. */
    private boolean isLabelledValue(Row row) {
        return row.firstText().endsWith(":")
                || times.stream().anyMatch(column -> row.get(column.index).isDate());
    }

    /** {@code Source: ERP} or {@code All times are in minutes}. After an empty row two words will do. */
    private boolean isProse(String text, boolean apart) {
        return Vocabulary.PROSE.matcher(text).matches() || words(text) > Math.max(longestName, apart ? 1 : 2);
    }

    private static int words(String text) {
        return 1 + (int) text.chars().filter(c -> c == ' ').count();
    }

    private static String shape(String name) {
        return name.replaceAll("\\d+", "0").replaceFirst("\\b\\p{Lu}$", "A");
    }

    private void requireNoStrayCell(Row row) {
        for (Column column : watched) {
            if (row.get(column.index).isValue()) {
                throw values.fault(
                        row,
                        column,
                        "the cells above this one are empty; fill them in, or give " + column.flag("ignore"));
            }
        }
        // In a text file, a cell past the header's end means that a delimiter too many has shifted the row.
        int end = sheet.delimiter() != 0 && frame.hasHeader() ? frame.labels().size() : Integer.MAX_VALUE;
        for (int column = 0; column < row.width(); column++) {
            if (column >= end
                    ? !row.get(column).isEmpty()
                    : !known.get(column) && row.get(column).isValue()) {
                throw Messages.fault(
                        sheet.place(row.number(), column),
                        Messages.quote(row.get(column).text()) + " is in a column with no header:"
                                + " the row has too many cells. Quote text that holds the delimiter, or " + CELLS_HINT);
            }
        }
    }
}
