package org.flowproof.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sets a table for the text block of a plain article, and never scales it. One that is too wide is cut into parts that
 * each repeat the leading columns, and one that is too long runs on over pages.
 */
final class LatexTable {

    /** In points, as are all widths here. */
    private static final double LINE = 345;

    /** The least space between columns. A table with room to spare gets up to LaTeX's usual one. */
    private static final double GUTTER = 7;

    private static final double USUAL_GUTTER = 12;
    private static final double WIDEST_CELL = 130;

    private static final double BOLD_FACTOR = 1.15;

    /** The width of text in {@code \small}, which is 9 pt. */
    private static final double SMALL_FACTOR = 0.925;

    private static final int MOST_FLOATING_LINES = 32;
    private static final Pattern HEADER_BREAK = Pattern.compile(" +|(?<=[-_])|(?<=\\G[^ _-]{16})");

    private final ReportTable table;
    private final double[] widths;

    /** Signs hang to the right of their column, so that digits line up. */
    private final double[] overhangs;

    LatexTable(ReportTable table) {
        this.table = table;
        int count = table.header().size();
        widths = new double[count];
        overhangs = new double[count];
        double used = 0;
        for (int column = 0; column < count; column++) {
            overhangs[column] = LatexText.width(table.longestSigns(column));
            double room = column < count - 1 ? WIDEST_CELL : Math.max(WIDEST_CELL, LINE - used - overhangs[column]);
            widths[column] = Math.max(headingWidth(column), Math.min(widestCell(column), room));
            used += widths[column] + overhangs[column] + GUTTER;
        }
    }

    private double headingWidth(int column) {
        return HEADER_BREAK
                .splitAsStream(table.header().get(column))
                .mapToDouble(LatexText::width)
                .max()
                .orElse(0);
    }

    private double widestCell(int column) {
        return IntStream.range(0, table.rows().size())
                .mapToDouble(row -> cellWidth(row, column))
                .max()
                .orElse(0);
    }

    private double cellWidth(int row, int column) {
        TableTrim.Accent accent = table.trim().at(row, column);
        return LatexText.width(table.rows().get(row).get(column)) * (accent.bold() ? BOLD_FACTOR : 1);
    }

    private double widthOf(List<Integer> columns, double factor) {
        return columns.stream()
                        .mapToDouble(column -> factor * widths[column] + overhangs[column] + GUTTER)
                        .sum()
                - GUTTER;
    }

    String write() {
        List<Integer> all = IntStream.range(0, widths.length).boxed().toList();
        boolean small = widthOf(all, 1) > LINE && widthOf(all, SMALL_FACTOR) <= LINE;
        List<List<Integer>> parts = small ? List.of(all) : parts(all);
        String body = IntStream.range(0, parts.size())
                .mapToObj(index -> part(parts.get(index), index + 1, parts.size(), small))
                .collect(Collectors.joining("\n"));
        String needs =
                "% Needs \\usepackage{booktabs" + (body.contains("\\begin{longtable}") ? ",longtable}\n" : "}\n");
        return needs + (LatexText.needsGuard(body) ? "% and \\usepackage[T1]{fontenc}\n" + LatexText.GUARD : "") + body;
    }

    private List<List<Integer>> parts(List<Integer> all) {
        int keys = 1;
        double widest = all.stream()
                .mapToDouble(column -> widthOf(List.of(column), 1))
                .max()
                .orElse(0);
        while (keys < table.textColumns() && widthOf(all.subList(0, keys + 1), 1) + GUTTER + widest <= LINE) {
            keys++;
        }
        List<List<Integer>> parts = new ArrayList<>();
        List<Integer> part = new ArrayList<>(all.subList(0, keys));
        for (int column = keys; column < all.size(); column++) {
            if (part.size() > keys && widthOf(part, 1) + GUTTER + widthOf(List.of(column), 1) > LINE + 0.01) {
                parts.add(part);
                part = new ArrayList<>(all.subList(0, keys));
            }
            part.add(column);
        }
        parts.add(part);
        return parts;
    }

    private String part(List<Integer> columns, int number, int count, boolean small) {
        String caption = Stream.of(
                        table.caption() + (count > 1 ? ", part " + number + " of " + count : "") + ".",
                        table.trim().context(),
                        table.trim().legend())
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
        String title = "\\caption{" + LatexText.caption(caption) + "}\\label{tab:" + table.id()
                + (number > 1 ? "-" + number : "") + "}";
        double spare = LINE - widthOf(columns, small ? SMALL_FACTOR : 1);
        double gutter = Math.min(USUAL_GUTTER, GUTTER + Math.floor(Math.max(0, spare) / columns.size()));
        String style = (small ? "\\small" : "") + "\\setlength{\\tabcolsep}{" + gutter / 2 + "pt}\n";
        String layout = columns.stream()
                .map(column -> columnType(column, column.equals(columns.get(columns.size() - 1)) ? 0 : gutter))
                .collect(Collectors.joining("", "{@{}", "}\n"));
        String head = "\\toprule\n" + line(columns, this::heading) + "\\midrule\n";
        StringBuilder rows = new StringBuilder();
        double lines = 0;
        for (int index = 0; index < table.rows().size(); index++) {
            int row = index;
            rows.append(table.trim().totalRow() && row == table.rows().size() - 1 ? "\\midrule\n" : "");
            rows.append(line(columns, column -> cell(row, column, small)));
            lines += columns.stream()
                    .mapToDouble(column -> Math.ceil(cellWidth(row, column) / Math.max(1, widths[column])))
                    .max()
                    .orElse(1);
        }
        if (lines <= MOST_FLOATING_LINES) {
            return "\\begin{table}[htbp]\n\\centering\n" + title + "\n\\smallskip" + style + "\\begin{tabular}" + layout
                    + head + rows + "\\bottomrule\n\\end{tabular}\n\\end{table}\n";
        }
        return "\\begingroup" + style + "\\begin{longtable}" + layout + title + "\\\\\n" + head + "\\endfirsthead\n"
                + "\\caption[]{continued}\\\\\n" + head + "\\endhead\n\\bottomrule\n\\endfoot\n" + rows
                + "\\end{longtable}\n\\endgroup\n";
    }

    private String alignment(int column) {
        return column < table.textColumns() ? "l" : "r";
    }

    private String columnType(int column, double gutter) {
        if (overhangs[column] == 0) {
            return alignment(column) + (gutter == 0 ? "@{}" : "");
        }
        return alignment(column) + "@{\\hspace{" + (int) (overhangs[column] + gutter) + "pt}}";
    }

    private static String line(List<Integer> columns, Function<Integer, String> cell) {
        return columns.stream().map(cell).collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    /** Takes as many lines as it needs to be no wider than its column. */
    private String heading(int column) {
        String text = table.header().get(column);
        List<String> lines = new ArrayList<>();
        int start = 0;
        int fitting = 0;
        for (int end : IntStream.concat(
                        HEADER_BREAK.matcher(text).results().mapToInt(MatchResult::end), IntStream.of(text.length()))
                .toArray()) {
            if (fitting > start
                    && end > fitting
                    && LatexText.width(text.substring(start, end).strip()) > widths[column]) {
                lines.add(LatexText.of(text.substring(start, fitting).strip()));
                start = fitting;
            }
            fitting = end;
        }
        lines.add(LatexText.of(text.substring(start)));
        return lines.size() == 1
                ? lines.get(0)
                : "\\begin{tabular}[b]{@{}" + alignment(column) + "@{}}" + String.join("\\\\", lines)
                        + "\\end{tabular}";
    }

    private String cell(int row, int column, boolean small) {
        TableTrim.Accent accent = table.trim().at(row, column);
        boolean wraps = cellWidth(row, column) > widths[column];
        String text = table.rows().get(row).get(column);
        String latex = wraps ? LatexText.breakable(text) : LatexText.of(text);
        String set = (accent.bold() ? "\\textbf{" + latex + "}" : latex)
                + (accent.signs().isEmpty() ? "" : "\\rlap{" + LatexText.of(accent.signs()) + "}");
        return wraps
                ? "\\parbox[t]{" + (int) (widths[column] * (small ? SMALL_FACTOR : 1)) + "pt}{\\raggedright " + set
                        + "\\strut}"
                : set;
    }
}
