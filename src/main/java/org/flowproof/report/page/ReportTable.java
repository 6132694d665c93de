package org.flowproof.report.page;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowproof.instances.SafeCsv;

/**
 * A table of finished text, which a page shows and exports.
 *
 * @param id names the element and the exported files
 * @param textColumns how many leading columns hold text; the others hold numbers and are set flush right
 * @param trim what sets it apart from a plain grid
 */
public record ReportTable(
        String id, String caption, List<String> header, List<List<String>> rows, int textColumns, TableTrim trim) {
    static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

    public ReportTable {
        header = List.copyOf(header);
        rows = List.copyOf(rows);
        for (List<String> row : rows) {
            if (row.size() != header.size()) {
                throw new IllegalArgumentException("table " + id + " has the columns " + header + " but a row " + row);
            }
        }
    }

    public ReportTable(String id, String caption, List<String> header, List<List<String>> rows, int textColumns) {
        this(id, caption, header, rows, textColumns, TableTrim.NONE);
    }

    /** With a sentence that its caption needs in a paper, away from the page. */
    public ReportTable about(String context) {
        return new ReportTable(
                id,
                caption,
                header,
                rows,
                textColumns,
                new TableTrim(trim.accents(), trim.totalRow(), trim.legend(), context));
    }

    /** The cells stay plain numbers, so what a sign says of one goes into a last column. */
    @JsonProperty
    public String csv() {
        boolean remarks = !trim.legend().isEmpty();
        StringBuilder csv = new StringBuilder(csvRow(header, remarks ? List.of("Remarks") : List.of()));
        for (int row = 0; row < rows.size(); row++) {
            csv.append(csvRow(rows.get(row), remarks ? List.of(remarksOn(row)) : List.of()));
        }
        return csv.toString();
    }

    private String remarksOn(int row) {
        return IntStream.range(0, header.size())
                .filter(column -> !trim.at(row, column).remark().isEmpty())
                .mapToObj(column ->
                        header.get(column) + ": " + trim.at(row, column).remark())
                .collect(Collectors.joining("; "));
    }

    /** Ready to paste into an article, with a caption and a label. */
    @JsonProperty
    public String latex() {
        return new LatexTable(this).write();
    }

    /** Aligned columns under the caption, for a terminal. Control characters become spaces. */
    public String text() {
        int[] room = IntStream.range(0, header.size())
                .map(column -> longestSigns(column).length())
                .toArray();
        List<List<String>> lines = IntStream.range(-1, rows.size())
                .mapToObj(row -> signed(row, room))
                .toList();
        int[] widths = IntStream.range(0, header.size())
                .map(column -> lines.stream()
                        .mapToInt(line -> line.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        StringBuilder text = new StringBuilder(caption).append('\n');
        for (List<String> line : lines) {
            StringBuilder cells = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String cell = line.get(column).replaceAll("\\p{Cc}", " ");
                String padding = " ".repeat(widths[column] - cell.length());
                cells.append("  ").append(column < textColumns ? cell + padding : padding + cell);
            }
            text.append(cells.toString().stripTrailing()).append('\n');
        }
        return text + (trim.legend().isEmpty() ? "" : "  " + trim.legend() + "\n");
    }

    /** Row -1 is the header. Each cell leaves the same room for signs, so that digits line up. */
    private List<String> signed(int row, int[] room) {
        return IntStream.range(0, header.size())
                .mapToObj(column -> {
                    String signs = trim.at(row, column).signs();
                    return (row < 0 ? header : rows.get(row)).get(column)
                            + signs
                            + " ".repeat(room[column] - signs.length());
                })
                .toList();
    }

    String longestSigns(int column) {
        return IntStream.range(0, rows.size())
                .mapToObj(row -> trim.at(row, column).signs())
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }

    private static String csvRow(List<String> cells, List<String> more) {
        return SafeCsv.row(Stream.concat(cells.stream(), more.stream())
                .map(ReportTable::csvCell)
                .toList());
    }

    /** A negative number is no formula, and a dash for "none" would spoil a column of numbers. */
    private static Object csvCell(String cell) {
        if (NEGATIVE_NUMBER.matcher(cell).matches()) {
            return new BigDecimal(cell);
        }
        return cell.equals("–") ? "" : cell;
    }
}
