package org.flowproof.instances.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowproof.instances.parse.Role;
import org.flowproof.instances.sheet.Cell;
import org.flowproof.instances.sheet.Row;
import org.flowproof.instances.words.Label;
import org.flowproof.instances.words.Vocabulary;

/** Picks the header out of a sheet's first rows, past titles and lines such as "Exported, 1 March". */
final class Headers {
    /** A header may have a row of group names above it and one of units below. */
    private static final int HEADER_DEPTH = 4;

    private Headers() {}

    /** The header's index, or -1. Where spaces part the cells any title looks like a header, so it {@code mustBeKnown}. */
    static int find(List<Row> rows, boolean mustBeKnown) {
        int usual = usualWidth(rows.stream().filter(Headers::hasValue).toList());
        int best = -1;
        for (int i = 0; i < rows.size(); i++) {
            int header = isData(rows, i) ? headerAbove(rows, i, usual, mustBeKnown) : -1;
            if (header >= 0 && (best < 0 || (known(labels(rows, best)) == 0 && known(labels(rows, header)) > 0))) {
                best = header;
            }
        }
        return best;
    }

    /** A comment stays only if it can be the header: {@code # p w d}, with or without a column under its mark. */
    static List<Row> withoutComments(List<Row> rows, boolean spaced) {
        List<Row> data = rows.stream().filter(Headers::hasValue).toList();
        int usual = data.isEmpty() ? 0 : usualWidth(data);
        List<Row> kept = new ArrayList<>();
        for (Row row : rows) {
            if (!row.isRemark() || data.isEmpty()) {
                kept.add(row);
            } else if (!spaced) {
                if (row.firstText().length() == 1 || row.filled() >= usual) {
                    kept.add(row);
                }
            } else if (row.width() - usual <= 1 && row.width() >= usual && isMostlyKnown(row)) {
                kept.add(new Row(row.number(), row.cells().subList(row.width() - usual, row.width())));
            }
        }
        return kept;
    }

    private static boolean isMostlyKnown(Row row) {
        return 2
                        * row.count(cell -> {
                            Label label = Label.of(cell.text());
                            return label.role() != null || label.is(Vocabulary.TRADE);
                        })
                > row.width();
    }

    private static int usualWidth(List<Row> data) {
        return data.stream()
                .map(Row::filled)
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .orElseThrow()
                .getKey();
    }

    /** Of the rows of words just above this row of data, the one that names most of its values, or -1. */
    private static int headerAbove(List<Row> rows, int index, int usual, boolean mustBeKnown) {
        Row data = rows.get(index);
        List<Integer> candidates = new ArrayList<>();
        for (int i = index - 1; i >= Math.max(0, index - HEADER_DEPTH) && !isData(rows, i); i--) {
            List<Label> labels = labels(rows, i);
            long named =
                    labels.stream().filter(label -> !label.text().isEmpty()).count();
            boolean wideEnough = named >= Math.max(usual - 1, Math.min(2, usual)) || known(labels) > 1;
            if (wideEnough && !(i > 0 && isUnits(rows.get(i))) && (!mustBeKnown || known(labels) > 0)) {
                candidates.add(i);
            }
        }
        return candidates.stream()
                .max(Comparator.<Integer>comparingLong(i -> covered(labels(rows, i), data))
                        .thenComparingLong(i -> known(labels(rows, i)))
                        .thenComparingInt(i -> i))
                .orElse(-1);
    }

    private static long covered(List<Label> labels, Row data) {
        return IntStream.range(0, labels.size())
                .filter(column ->
                        !labels.get(column).isBlank() && data.get(column).isValue())
                .count();
    }

    static long known(List<Label> labels) {
        return labels.stream().filter(label -> label.role() != null).count();
    }

    /** A blank cell takes the text above it, as under a header cell that is merged over two rows. */
    static List<Label> labels(List<Row> rows, int index) {
        Row row = rows.get(index);
        Row above = index > 0 ? rows.get(index - 1) : row;
        boolean twoRows = above.number() == row.number() - 1
                && above.filled() > 1
                && !hasValue(above)
                && !above.firstText().startsWith("#");
        return IntStream.range(0, Math.max(row.width(), twoRows ? above.width() : 0))
                .mapToObj(column -> Label.of((twoRows && row.get(column).isEmpty() ? above : row)
                        .get(column)
                        .text()))
                .toList();
    }

    static boolean isUnits(Row row) {
        int units = row.count(cell -> cell.text().matches("[-–]+") || isUnit(cell.text()));
        // Dashes beside a name are a job whose numbers are missing, and units beside the word job are the header.
        boolean named = !row.firstText().matches("(?i)units?:?|text|[-–(\\[].*") && !isUnit(row.firstText());
        return !hasValue(row) && !named && units > 0 && 2 * units >= row.filled();
    }

    private static boolean isUnit(String text) {
        return !text.isEmpty() && Label.of("(" + text + ")").isUnitOnly();
    }

    static boolean hasValue(Row row) {
        return row.cells().stream().anyMatch(Cell::isValue);
    }

    private static boolean isData(List<Row> rows, int index) {
        return hasValue(rows.get(index)) && !isNumberedHeader(rows, index);
    }

    /** Numbers can head columns beside a word such as job, or if they count up beside a blank corner. */
    private static boolean isNumberedHeader(List<Row> rows, int index) {
        Row row = rows.get(index);
        if (index + 1 == rows.size()
                || row.filled() < 2
                || (index > 0 && rows.get(index - 1).count(Cell::isValue) > 1)) {
            return false;
        }
        List<String> numbers = row.cells().stream()
                .filter(Cell::isValue)
                .map(cell -> cell.text().replaceFirst("[.,]0$", ""))
                .toList();
        Row next = rows.get(index + 1);
        if (!numbers.stream().allMatch(text -> text.matches("\\d{1,6}"))
                || numbers.stream().distinct().count() < numbers.size()
                || next.count(Cell::isValue) < numbers.size()) {
            return false;
        }
        int start = Integer.parseInt(numbers.get(0));
        boolean counts = start <= 1
                && IntStream.range(0, numbers.size()).allMatch(k -> Integer.parseInt(numbers.get(k)) == start + k);
        boolean headed = index > 0 && rows.get(index - 1).filled() >= row.filled();
        boolean besideHeaderWord = row.cells().stream()
                .filter(cell -> cell.text().length() > 1 && !cell.isValue())
                .map(cell -> Label.of(cell.text()))
                .anyMatch(label -> label.jobRank() == 0
                        || label.role() == Role.MACHINE
                        || (counts && label.role() == Role.DUE && !label.text().equals(row.firstText())));
        return !headed && (besideHeaderWord || (counts && next.firstFilled() < row.firstFilled()));
    }
}
