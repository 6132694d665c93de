package org.flowproof.instances.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import org.flowproof.instances.parse.CellRange;
import org.flowproof.instances.parse.InputLimits;

/** Gives each row of a cell that is merged over several rows that cell's content. It follows one scan down a sheet. */
final class MergedCells {

    private final Map<Integer, List<CellRange>> byFirstRow = new HashMap<>();
    private final Map<Integer, Span> open = new TreeMap<>();

    private record Span(Cell content, int lastRow) {}

    MergedCells(List<CellRange> ranges) {
        ranges.forEach(range -> byFirstRow
                .computeIfAbsent(range.firstRow(), row -> new ArrayList<>())
                .add(range));
    }

    /** The ranges of several rows. They stand after the sheet's data. */
    static List<CellRange> read(Xml xml) throws XMLStreamException {
        List<CellRange> ranges = new ArrayList<>();
        while (xml.nextElement()) {
            if (xml.is("mergeCell") && xml.attribute("ref").matches("[A-Z]{1,3}\\d{1,7}:[A-Z]{1,3}\\d{1,7}")) {
                CellRange range = CellRange.parse(xml.attribute("ref"));
                if (range.lastRow() > range.firstRow()) {
                    ranges.add(range);
                    InputLimits.require(ranges.size(), InputLimits.OPERATIONS, "merged cells");
                }
            }
        }
        return ranges;
    }

    /** A row without a value of its own is left alone: it is the lower half of a header, or of one tall row. */
    Row fill(Row row) {
        open.values().removeIf(span -> span.lastRow() < row.number());
        Row filled = row;
        if (!open.isEmpty() && row.count(Cell::isValue) > 0) {
            List<Cell> cells = new ArrayList<>(row.cells());
            open.forEach((column, span) -> {
                cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), Cell.EMPTY));
                cells.set(column, span.content());
            });
            filled = new Row(row.number(), cells);
        }
        for (CellRange range : byFirstRow.getOrDefault(row.number(), List.of())) {
            if (!row.get(range.firstColumn()).isEmpty()) {
                open.put(range.firstColumn(), new Span(row.get(range.firstColumn()), range.lastRow()));
            }
        }
        return filled;
    }
}
