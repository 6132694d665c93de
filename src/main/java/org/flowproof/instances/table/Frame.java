package org.flowproof.instances.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowproof.instances.parse.NotAnInstanceException;
import org.flowproof.instances.parse.Role;
import org.flowproof.instances.parse.Words;
import org.flowproof.instances.sheet.Cell;
import org.flowproof.instances.sheet.Row;
import org.flowproof.instances.sheet.Sheet;

/**
 * Where a sheet's table starts, found from its first rows.
 *
 * @param labels the header by column; empty if there is none
 * @param top the number of the table's first row, header or not
 * @param firstRow the number from which rows are data
 * @param sample the first rows of data that hold a value
 */
record Frame(List<Label> labels, int top, int firstRow, List<Row> sample) {
    private static final int SAMPLE_ROWS = 300;
    private static final int SAMPLE_CELLS = 100_000;
    private static final int FEWEST_SAMPLE_ROWS = 8;

    /** A header may have a row of group names above it and one of units below. */
    private static final int HEADER_DEPTH = 4;

    static Frame find(Sheet sheet) {
        List<Row> rows = sample(sheet);
        List<Row> data = rows.stream().filter(Frame::hasValue).toList();
        if (data.isEmpty()) {
            throw noData(sheet, rows);
        }
        int usual = usualWidth(data);
        int best = -1;
        for (int i = 0; i < rows.size(); i++) {
            int header = isData(rows, i) ? headerAbove(rows, i, usual, sheet.delimiter() == ' ') : -1;
            if (header >= 0 && (best < 0 || (known(labels(rows, best)) == 0 && known(labels(rows, header)) > 0))) {
                best = header;
            }
        }
        if (best < 0) {
            int top = data.stream()
                    .filter(row -> row.filled() > 1 || usual == 1)
                    .findFirst()
                    .orElseThrow()
                    .number();
            return new Frame(
                    List.of(),
                    top,
                    top,
                    data.stream().filter(row -> row.number() >= top).toList());
        }
        return below(sheet, rows, best);
    }

    private static List<Row> sample(Sheet sheet) {
        List<Row> rows = new ArrayList<>();
        int[] cells = {0};
        sheet.scan(row -> {
            if (row.width() > 2 * SAMPLE_CELLS) {
                throw Words.fault(sheet.place(row.number()), "too many columns: the limit is 10,000 machines");
            }
            rows.add(row);
            cells[0] += row.width();
            return rows.size() < FEWEST_SAMPLE_ROWS || (rows.size() < SAMPLE_ROWS && cells[0] < SAMPLE_CELLS);
        });
        return rows;
    }

    private static RuntimeException noData(Sheet sheet, List<Row> rows) {
        for (Row row : rows) {
            List<Label> labels = row.width() > SAMPLE_ROWS ? List.of() : labels(List.of(row), 0);
            if (sheet.delimiter() != ' '
                    && known(labels) > 1
                    && labels.stream().anyMatch(label -> label.role() == Role.TIME)) {
                return Words.fault(
                        sheet.place(row.number()), "there are no jobs: no row below this header holds a number");
            }
        }
        return new NotAnInstanceException(
                sheet.source() + (rows.isEmpty() ? ": it is empty" : ": it holds no instance and no table of numbers"));
    }

    private static Frame below(Sheet sheet, List<Row> rows, int header) {
        List<Label> labels = new ArrayList<>(labels(rows, header));
        int last = header;
        if (isUnits(rows.get(header + 1))) {
            Row units = rows.get(++last);
            for (int column = 0; column < labels.size(); column++) {
                Label label = labels.get(column);
                if (label.unit() == null) {
                    labels.set(
                            column,
                            new Label(
                                    label.text(),
                                    label.key(),
                                    Label.of("(" + units.get(column).text() + ")")
                                            .unit()));
                }
            }
        }
        List<Row> sample = rows.stream().skip(last + 1L).filter(Frame::hasValue).toList();
        int values = Math.max(2, sample.get(0).count(Cell::isNumber));
        for (Row above : rows.subList(0, header)) {
            if (above.count(Cell::isNumber) >= values && above.filled() <= values + 1) {
                throw Words.fault(
                        sheet.place(above.number()),
                        "numbers stand above the header, which seems to be in row "
                                + rows.get(header).number()
                                + "; if they are not jobs, say where the table is with --cells, as in --cells C5:H20");
            }
        }
        return new Frame(labels, rows.get(header).number(), rows.get(last).number() + 1, sample);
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

    private static long known(List<Label> labels) {
        return labels.stream().filter(label -> label.role() != null).count();
    }

    /** A blank cell takes the text above it, as under a header cell that is merged over two rows. */
    private static List<Label> labels(List<Row> rows, int index) {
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

    private static boolean isUnits(Row row) {
        int units = row.count(cell -> cell.text().matches("[-–]+") || isUnit(cell.text()));
        // Dashes beside a name are a job whose numbers are missing, and units beside the word job are the header.
        boolean named = !row.firstText().matches("(?i)units?:?|text|[-–(\\[].*") && !isUnit(row.firstText());
        return !hasValue(row) && !named && units > 0 && 2 * units >= row.filled();
    }

    private static boolean isUnit(String text) {
        return !text.isEmpty() && Label.of("(" + text + ")").isUnitOnly();
    }

    private static boolean hasValue(Row row) {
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
        List<String> numbers =
                row.cells().stream().filter(Cell::isValue).map(Cell::text).toList();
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

    boolean hasHeader() {
        return !labels.isEmpty();
    }

    Label label(int column) {
        return column < labels.size() ? labels.get(column) : new Label("", "", null);
    }
}
