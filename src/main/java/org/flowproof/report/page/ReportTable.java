package org.flowproof.report.page;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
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
 */
public record ReportTable(String id, String caption, List<String> header, List<List<String>> rows, int textColumns) {
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

    private static final Map<Character, String> LATEX = Map.ofEntries(
            Map.entry('\\', "\\textbackslash{}"),
            Map.entry('~', "\\textasciitilde{}"),
            Map.entry('^', "\\textasciicircum{}"),
            Map.entry('<', "\\textless{}"),
            Map.entry('>', "\\textgreater{}"),
            Map.entry('|', "\\textbar{}"),
            Map.entry('[', "{[}"),
            Map.entry('*', "{*}"),
            Map.entry('×', "$\\times$"),
            Map.entry('≤', "$\\leq$"),
            Map.entry('≥', "$\\geq$"),
            Map.entry('±', "$\\pm$"),
            Map.entry('∞', "$\\infty$"),
            Map.entry('–', "--"),
            Map.entry('\n', " "),
            Map.entry('\r', " "));

    public ReportTable {
        header = List.copyOf(header);
        rows = List.copyOf(rows);
        for (List<String> row : rows) {
            if (row.size() != header.size()) {
                throw new IllegalArgumentException("table " + id + " has the columns " + header + " but a row " + row);
            }
        }
    }

    @JsonProperty
    public String csv() {
        StringBuilder csv = new StringBuilder(csvRow(header));
        rows.forEach(row -> csv.append(csvRow(row)));
        return csv.toString();
    }

    /** A floating table that needs booktabs and graphicx, and shrinks if it is wider than the line. */
    @JsonProperty
    public String latex() {
        return "% Needs \\usepackage{booktabs,graphicx}\n\\begin{table}\n\\centering\\small\n"
                + "\\caption{" + latexText(caption) + "}\n"
                + "\\label{tab:" + id + "}\n"
                + "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n"
                + "\\begin{tabular}{" + "l".repeat(textColumns) + "r".repeat(header.size() - textColumns) + "}\n"
                + "\\toprule\n" + latexRow(header) + "\\midrule\n"
                + rows.stream().map(ReportTable::latexRow).collect(Collectors.joining())
                + "\\bottomrule\n\\end{tabular}}\n\\end{table}\n";
    }

    /** Aligned columns under the caption, for a terminal. Control characters become spaces. */
    public String text() {
        List<List<String>> lines =
                Stream.concat(Stream.of(header), rows.stream()).toList();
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
        return text.toString();
    }

    private static String csvRow(List<String> cells) {
        return SafeCsv.row(cells.stream().map(ReportTable::csvCell).toList());
    }

    /** A negative number is no formula, and a dash for "none" would spoil a column of numbers. */
    private static Object csvCell(String cell) {
        if (NEGATIVE_NUMBER.matcher(cell).matches()) {
            return new BigDecimal(cell);
        }
        return cell.equals("–") ? "" : cell;
    }

    private static String latexRow(List<String> cells) {
        return cells.stream().map(ReportTable::latexText).collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    private static String latexText(String text) {
        StringBuilder latex = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            latex.append("#$%&_{}".indexOf(c) >= 0 ? "\\" + c : LATEX.getOrDefault(c, String.valueOf(c)));
        }
        return latex.toString();
    }
}
