package org.flowproof.study.method;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.flowproof.instances.SafeCsv;
import org.flowproof.shop.BadInputException;

/** A user's CSV table with a header, whose rows each name an instance or the file that holds it. */
public final class InstanceRows {
    private static final String[] INSTANCE = {"instance", "file", "name", "instancename", "filename", "problem"};
    private static final Pattern NUMBER = Pattern.compile("\\+?\\d{1,30}(\\.\\d{0,30})?([eE][+-]?\\d{1,2})?");

    private final String source;
    private final char delimiter;
    private final Map<String, Integer> columns = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final Map<String, List<Row>> byName = new HashMap<>();
    private final Map<String, List<Row>> byFile = new HashMap<>();
    private int width;

    public static InstanceRows read(Path file) {
        return new InstanceRows(file.toString(), OwnMethods.readText(file));
    }

    InstanceRows(String source, String text) {
        this.source = source;
        String header = text.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
        delimiter = Stream.of(',', ';', '\t')
                .max(Comparator.comparingLong(
                        mark -> header.chars().filter(c -> c == mark).count()))
                .orElseThrow();
        CSVFormat format = CSVFormat.DEFAULT.builder().setDelimiter(delimiter).get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord cells : parser) {
                take(cells.toList(), parser.getCurrentLineNumber());
            }
        } catch (IOException | UncheckedIOException fault) {
            throw new BadInputException(source + " is not valid CSV: " + fault.getMessage(), fault);
        }
        requireColumn(INSTANCE);
    }

    private void take(List<String> cells, long line) {
        if (cells.stream().allMatch(String::isBlank)) {
            return;
        }
        if (columns.isEmpty()) {
            for (int index = 0; index < cells.size(); index++) {
                columns.putIfAbsent(cells.get(index).toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""), index);
            }
            width = cells.size();
            return;
        }
        Row row = new Row(cells, line);
        if (cells.stream().skip(width).anyMatch(cell -> !cell.isBlank())) {
            throw row.fault("it has more cells than the header; a cell that holds a '" + delimiter + "' needs quotes");
        }
        rows.add(row);
        byName.computeIfAbsent(row.instance(), unused -> new ArrayList<>()).add(row);
        String path = row.instance().replace('\\', '/').replaceFirst("\\.[A-Za-z][A-Za-z0-9]*$", "");
        Stream.of(path, path.substring(path.lastIndexOf('/') + 1))
                .distinct()
                .forEach(name -> byFile.computeIfAbsent(name, unused -> new ArrayList<>())
                        .add(row));
    }

    /** Any of the names will do. Headers are matched by their letters alone, in lower case. */
    public void requireColumn(String... names) {
        if (Arrays.stream(names).noneMatch(columns::containsKey)) {
            throw new BadInputException(source + " needs a header line with a column named '" + names[0] + "'");
        }
    }

    String source() {
        return source;
    }

    List<Row> rows() {
        return rows;
    }

    /** The rows with just this name or, if there are none, with the path of a file of this name. */
    public List<Row> rowsOf(String instance) {
        List<Row> found = byName.getOrDefault(instance, byFile.getOrDefault(instance, List.of()));
        for (Row row : found) {
            if (!row.instance().equals(found.get(0).instance())) {
                throw row.fault(
                        "both " + found.get(0).instance() + " and " + row.instance() + " could mean " + instance);
            }
        }
        return found;
    }

    public final class Row {
        private final List<String> cells;
        private final long line;

        private Row(List<String> cells, long line) {
            this.cells = cells;
            this.line = line;
        }

        String instance() {
            return text(INSTANCE);
        }

        /** The cell under the first of these headers that the table has, or nothing. */
        public String text(String... names) {
            return Arrays.stream(names)
                    .flatMap(name -> Stream.ofNullable(columns.get(name)))
                    .findFirst()
                    .filter(index -> index < cells.size())
                    .map(index -> SafeCsv.unescape(cells.get(index).strip()))
                    .orElse("");
        }

        /** Empty for an empty cell. Between semicolons a comma is a decimal mark. */
        public Optional<BigDecimal> number(String... names) {
            String text = delimiter == ';' ? text(names).replace(',', '.') : text(names);
            if (!text.isEmpty() && !NUMBER.matcher(text).matches()) {
                throw fault("the " + names[0] + " '" + text(names) + "' is not a number of 0 or more");
            }
            return text.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new BigDecimal(new BigDecimal(text).toPlainString()));
        }

        public BadInputException fault(String cause) {
            return new BadInputException(source + ", line " + line + ": " + cause);
        }
    }
}
