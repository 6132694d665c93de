package org.flowproof.study.method;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.flowproof.instances.SafeCsv;
import org.flowproof.instances.parse.Decimals;
import org.flowproof.instances.sheet.Delimiters;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.Objective;

/** A user's CSV table with a header, whose rows each name an instance or the file that holds it. */
public final class InstanceRows {
    private static final String[] INSTANCE = {"instance", "file", "name", "instancename", "filename", "problem"};

    private static final Pattern EXTENSION = Pattern.compile("\\.[A-Za-z][A-Za-z0-9]*$");

    private final String source;
    private final char delimiter;
    private final Map<String, Integer> columns = new HashMap<>();
    private final List<InstanceRow> rows = new ArrayList<>();
    private final Map<String, List<InstanceRow>> byName = new HashMap<>();
    private final Map<String, List<InstanceRow>> byFile = new HashMap<>();
    private int width;

    public static InstanceRows read(Path file) {
        return new InstanceRows(file.toString(), OwnMethods.readText(file));
    }

    InstanceRows(String source, String text) {
        this.source = source;
        delimiter = Delimiters.ofHeader(text);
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
        InstanceRow row = new InstanceRow(cells, line);
        if (cells.stream().skip(width).anyMatch(cell -> !cell.isBlank())) {
            throw row.fault("it has more cells than the header; a cell that holds a '" + delimiter + "' needs quotes");
        }
        rows.add(row);
        byName.computeIfAbsent(row.instance(), unused -> new ArrayList<>()).add(row);
        Stream.of(withoutExtension(row.instance()), fileName(row.instance()))
                .distinct()
                .forEach(name -> byFile.computeIfAbsent(name, unused -> new ArrayList<>())
                        .add(row));
    }

    private static String withoutExtension(String path) {
        return EXTENSION.matcher(path.replace('\\', '/')).replaceFirst("");
    }

    static String fileName(String path) {
        String bare = withoutExtension(path);
        return bare.substring(bare.lastIndexOf('/') + 1);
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

    List<InstanceRow> rows() {
        return rows;
    }

    /** The rows with just this name or, if there are none, with the path of a file of this name. */
    public List<InstanceRow> rowsOf(String instance) {
        List<InstanceRow> found = byName.getOrDefault(instance, byFile.getOrDefault(instance, List.of()));
        for (InstanceRow row : found) {
            if (!row.instance().equals(found.get(0).instance())) {
                throw row.fault(
                        "both " + found.get(0).instance() + " and " + row.instance() + " could mean " + instance);
            }
        }
        return found;
    }

    /** The distinct names of the rows that belong to none of these instances. */
    public List<String> strayNames(List<String> instances) {
        Set<String> used = instances.stream()
                .flatMap(instance -> rowsOf(instance).stream())
                .map(InstanceRow::instance)
                .collect(Collectors.toSet());
        return rows.stream()
                .map(InstanceRow::instance)
                .distinct()
                .filter(name -> !used.contains(name))
                .toList();
    }

    public final class InstanceRow {
        private final List<String> cells;
        private final long line;

        private InstanceRow(List<String> cells, long line) {
            this.cells = cells;
            this.line = line;
        }

        String instance() {
            return text(INSTANCE);
        }

        /** The objective that the row's numbers are for; empty if it names none. */
        public String objectiveName() {
            return text("objectivename");
        }

        /** False only if the row names another objective. */
        public boolean isFor(Objective objective) {
            return objectiveName().isEmpty() || objectiveName().equalsIgnoreCase(objective.name());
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

        /** Empty for an empty cell. A comma is a decimal mark between semicolons, and else refused. */
        public Optional<BigDecimal> number(String... names) {
            String text = text(names);
            Decimals decimals = new Decimals(text.contains(",") ? Decimals.Mark.COMMA : Decimals.Mark.POINT, true);
            try {
                if (!text.startsWith("-") && (delimiter == ';' || !text.contains(","))) {
                    return text.isEmpty()
                            ? Optional.empty()
                            : Optional.of(
                                    new BigDecimal(decimals.asWritten(text).toPlainString()));
                }
            } catch (BadInputException noNumber) {
                // Its message would name flags that are for instance files.
            }
            throw fault("the " + names[0] + " '" + text + "' is not a number of 0 or more");
        }

        public BadInputException fault(String cause) {
            return new BadInputException(source + ", line " + line + ": " + cause);
        }
    }
}
