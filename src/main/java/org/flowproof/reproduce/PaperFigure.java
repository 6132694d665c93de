package org.flowproof.reproduce;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.flowproof.files.Assets;
import org.flowproof.instances.DueDateClass;

/** One entry of the paper's Tables 1 to 5: a method's mean seconds and mean nodes in one cell. */
record PaperFigure(int table, SizeClass cell, String method, double seconds, long nodes) {
    static final List<PaperFigure> ALL = load();

    private static List<PaperFigure> load() {
        CSVFormat format =
                CSVFormat.DEFAULT.builder().setHeader().setCommentMarker('#').get();
        try (CSVParser rows = CSVParser.parse(Assets.text(PaperFigure.class, "paper-tables.csv"), format)) {
            return rows.stream().map(PaperFigure::parse).toList();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private static PaperFigure parse(CSVRecord row) {
        SizeClass cell = new SizeClass(
                new Size(Integer.parseInt(row.get("jobs")), Integer.parseInt(row.get("machines"))),
                new DueDateClass(Double.parseDouble(row.get("tf")), Double.parseDouble(row.get("rdd"))));
        return new PaperFigure(
                Integer.parseInt(row.get("table")),
                cell,
                row.get("method").equals("backward-best") ? cell.bestBackward() : row.get("method"),
                Double.parseDouble(row.get("mean_seconds")),
                Long.parseLong(row.get("mean_nodes")));
    }

    static List<PaperFigure> ofTable(int table) {
        return ALL.stream().filter(figure -> figure.table == table).toList();
    }

    /** The first entry: Table 3 repeats some of Tables 1 and 2. */
    static Optional<PaperFigure> find(SizeClass cell, String method) {
        return ALL.stream()
                .filter(figure -> figure.cell.equals(cell) && figure.method.equals(method))
                .findFirst();
    }

    static PaperFigure of(SizeClass cell, String method) {
        return find(cell, method).orElseThrow();
    }
}
