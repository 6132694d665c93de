package org.flowproof.instances.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flowproof.instances.parse.InputLimits;
import org.flowproof.instances.parse.Messages;
import org.flowproof.instances.parse.NotAnInstanceException;
import org.flowproof.instances.parse.Role;
import org.flowproof.instances.sheet.Cell;
import org.flowproof.instances.sheet.Row;
import org.flowproof.instances.sheet.Sheet;
import org.flowproof.instances.words.Label;
import org.flowproof.instances.words.RuleWords;

/**
 * Where a sheet's table starts, found from its first rows.
 *
 * @param labels the header by column; empty if there is none
 * @param top the number of the table's first row, header or not
 * @param firstRow the number from which rows are data
 * @param sample the first rows of data that hold a value
 * @param setups the number of a row further down that starts a table of set-ups, or 0
 */
record Frame(List<Label> labels, int top, int firstRow, List<Row> sample, int setups) {
    private static final int SAMPLE_ROWS = 300;
    private static final int SAMPLE_CELLS = 20_000;
    private static final int FEWEST_SAMPLE_ROWS = 16;

    static Frame find(Sheet sheet) {
        List<Row> rows = Headers.withoutComments(sample(sheet), sheet.delimiter() == ' ');
        List<Row> data = rows.stream().filter(Headers::hasValue).toList();
        if (data.isEmpty()) {
            return ofWords(rows).orElseThrow(() -> noData(sheet, rows));
        }
        int best = Headers.find(rows, sheet.delimiter() == ' ');
        if (best < 0) {
            int top = data.stream()
                    .filter(row -> row.filled() > 1)
                    .findFirst()
                    .orElse(data.get(0))
                    .number();
            return new Frame(
                    List.of(),
                    top,
                    top,
                    data.stream().filter(row -> row.number() >= top).toList(),
                    0);
        }
        return below(sheet, rows, best);
    }

    private static List<Row> sample(Sheet sheet) {
        List<Row> rows = new ArrayList<>();
        int[] cells = {0};
        sheet.scan(row -> {
            if (row.width() > 2 * InputLimits.JOBS) {
                throw Messages.fault(sheet.place(row.number()), "too many columns: the limit is 10,000 machines");
            }
            rows.add(row);
            cells[0] += row.width();
            return rows.size() < FEWEST_SAMPLE_ROWS || (rows.size() < SAMPLE_ROWS && cells[0] < SAMPLE_CELLS);
        });
        return rows;
    }

    /** Only a table of the jobs' families or lines can do without numbers. */
    private static Optional<Frame> ofWords(List<Row> rows) {
        for (int index = 0; index + 1 < Math.min(rows.size(), FEWEST_SAMPLE_ROWS); index++) {
            Row row = rows.get(index);
            List<Label> labels = row.width() > SAMPLE_ROWS ? List.of() : Headers.labels(List.of(row), 0);
            if (labels.stream().anyMatch(label -> label.role() == Role.JOB)
                    && labels.stream().noneMatch(label -> label.role() == Role.TIME)
                    && labels.stream()
                            .anyMatch(label -> label.is(RuleWords.FAMILY)
                                    || label.is(RuleWords.ALLOWED_LINES)
                                    || label.is(RuleWords.MENTIONS_LINE))) {
                return Optional.of(
                        new Frame(labels, row.number(), row.number() + 1, rows.subList(index + 1, rows.size()), 0));
            }
        }
        return Optional.empty();
    }

    private static RuntimeException noData(Sheet sheet, List<Row> rows) {
        for (Row row : rows) {
            List<Label> labels = row.width() > SAMPLE_ROWS ? List.of() : Headers.labels(List.of(row), 0);
            if (sheet.delimiter() != ' '
                    && Headers.known(labels) > 1
                    && labels.stream().anyMatch(label -> label.role() == Role.TIME)) {
                return Messages.fault(
                        sheet.place(row.number()), "there are no jobs: no row below this header holds a number");
            }
        }
        return new NotAnInstanceException(
                sheet.source() + (rows.isEmpty() ? ": it is empty" : ": it holds no instance and no table of numbers"));
    }

    private static Frame below(Sheet sheet, List<Row> rows, int header) {
        List<Label> labels = new ArrayList<>(Headers.labels(rows, header));
        int last = header;
        if (Headers.isUnits(rows.get(header + 1))) {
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
        List<Row> sample =
                rows.stream().skip(last + 1L).filter(Headers::hasValue).toList();
        int values = Math.max(2, sample.get(0).count(Cell::isNumber));
        for (Row above : rows.subList(0, header)) {
            if (above.count(Cell::isNumber) >= values && above.filled() <= values + 1) {
                throw Messages.fault(
                        sheet.place(above.number()),
                        "numbers stand above the header, which seems to be in row "
                                + rows.get(header).number()
                                + "; if they are not jobs, say where the table is with --cells, as in --cells C5:H20");
            }
        }
        return new Frame(
                labels,
                rows.get(header).number(),
                rows.get(last).number() + 1,
                sample,
                setupsIn(rows.subList(last + 1, rows.size())));
    }

    private static int setupsIn(List<Row> body) {
        for (int i = 1; i + 2 < body.size(); i++) {
            Row row = body.get(i);
            if (!Headers.hasValue(row)
                    && Label.of(row.firstText()).mentionsSetups()
                    && (Headers.hasValue(body.get(i + 2)) || (i + 3 < body.size() && Headers.hasValue(body.get(i + 3))))
                    && !row.isRemark()) {
                return row.number();
            }
        }
        return 0;
    }

    boolean hasHeader() {
        return !labels.isEmpty();
    }

    Label label(int column) {
        return column < labels.size() ? labels.get(column) : new Label("", "", null);
    }
}
