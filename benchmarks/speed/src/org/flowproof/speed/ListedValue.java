package org.flowproof.speed;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.flowproof.instances.PublishedBounds;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.Instance;

/** An instance's value from a list that lies beside it. It only checks results: no solver sees it. */
record ListedValue(BigDecimal value, boolean optimal) {
    private static final Pattern OR_LIBRARY_FILE = Pattern.compile("wt(\\d+)\\.txt");
    private static final CSVFormat WITH_HEADER =
            CSVFormat.DEFAULT.builder().setHeader().setTrim(true).get();

    /** The one value in wtopt40.txt that OR-Library lists without a proof. */
    private static final int UNPROVED_IN_WT40 = 19;

    /** The lists beside a file do not say what they measure, so other objectives have only Taillard's table. */
    static Optional<ListedValue> published(Instance instance) {
        return PublishedBounds.of(instance)
                .map(known -> new ListedValue(BigDecimal.valueOf(known.upper()), known.lower() == known.upper()));
    }

    /** From OR-Library's lists for its files, and else from a values.csv in the file's folder or the one above. */
    static Optional<ListedValue> find(Path file, int numberInFile) throws IOException {
        Path absolute = file.toAbsolutePath().normalize();
        Matcher orLibrary = OR_LIBRARY_FILE.matcher(absolute.getFileName().toString());
        if (orLibrary.matches()) {
            return fromOrLibrary(absolute, orLibrary.group(1), numberInFile);
        }
        Optional<ListedValue> beside = fromTable(absolute.resolveSibling("values.csv"), absolute);
        return beside.isPresent() ? beside : fromTable(absolute.resolveSibling("../values.csv"), absolute);
    }

    private static Optional<ListedValue> fromOrLibrary(Path file, String jobs, int number) throws IOException {
        for (String name : List.of("wtopt" + jobs, "wtbest" + jobs + "b", "wtbest" + jobs)) {
            Path list = file.resolveSibling(name + ".txt");
            if (Files.isRegularFile(list)) {
                List<String> values = Pattern.compile("\\s+")
                        .splitAsStream(Files.readString(list).strip())
                        .toList();
                if (values.size() < number) {
                    throw new BadInputException(list + " has no value for instance " + number);
                }
                boolean optimal = name.equals("wtopt40") && number != UNPROVED_IN_WT40;
                return Optional.of(new ListedValue(number(values.get(number - 1), list), optimal));
            }
        }
        return Optional.empty();
    }

    private static Optional<ListedValue> fromTable(Path table, Path file) throws IOException {
        if (!Files.isRegularFile(table)) {
            return Optional.empty();
        }
        try (CSVParser rows = CSVParser.parse(Files.readString(table), WITH_HEADER)) {
            for (CSVRecord row : rows) {
                if (!row.isSet("file") || !row.isSet("value") || !row.isSet("status")) {
                    throw new BadInputException(table + " needs a file, a value and a status in every row");
                }
                if (table.resolveSibling(row.get("file")).normalize().equals(file)) {
                    return Optional.of(new ListedValue(
                            number(row.get("value"), table), row.get("status").equals("optimal")));
                }
            }
        }
        return Optional.empty();
    }

    private static BigDecimal number(String text, Path list) {
        try {
            return new BigDecimal(text);
        } catch (NumberFormatException fault) {
            throw new BadInputException(list + " holds '" + text + "', which is not a number", fault);
        }
    }

    String status() {
        return optimal ? "optimal" : "best-known";
    }
}
