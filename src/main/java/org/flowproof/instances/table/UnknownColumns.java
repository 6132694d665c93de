package org.flowproof.instances.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.flowproof.instances.parse.Messages;
import org.flowproof.instances.parse.NotAnInstanceException;
import org.flowproof.instances.parse.Role;
import org.flowproof.instances.sheet.Cell;
import org.jspecify.annotations.Nullable;

/**
 * Decides on the columns whose headers gave no role. Text is ignored, and numbers are a machine with a real name,
 * unless anything speaks against it. Then the user is asked: a quantity taken for a machine is another problem.
 */
final class UnknownColumns {
    /** Due dates span a whole schedule, so they are several times any machine's times. */
    private static final int DUE_DATE_RATIO = 3;

    private final Columns columns;
    private final String place;
    private final boolean hasJobData;
    private final boolean hasDue;
    private final boolean machinesAreMarked;

    UnknownColumns(Columns columns, String place) {
        this.columns = columns;
        this.place = place;
        hasDue = columns.one(Role.DUE).isPresent();
        hasJobData = hasDue
                || columns.one(Role.WEIGHT).isPresent()
                || columns.one(Role.RELEASE).isPresent();
        machinesAreMarked =
                columns.isLongForm() || columns.with(Role.TIME).stream().anyMatch(column -> column.label.isMachine());
    }

    void assign(boolean jobDataOnly) {
        for (Column column : columns.open()) {
            if (jobDataOnly || column.label.is(Vocabulary.REMARK) || holdsNoTimes(column)) {
                column.role = Role.IGNORE;
                column.watched = !jobDataOnly && column.cells.isEmpty() && !column.label.is(Vocabulary.REMARK);
            }
        }
        List<Column> candidates = columns.open();
        List<Column> doubtful = new ArrayList<>();
        List<String> reasons = new ArrayList<>();
        for (Column column : candidates) {
            String reason = doubt(column, candidates);
            if (reason != null) {
                doubtful.add(column);
                reasons.add(reason);
            }
        }
        boolean familiar = hasJobData
                || !columns.with(Role.TIME).isEmpty()
                || columns.all.stream().anyMatch(column -> column.stated || column.label.jobRank() == 0);
        boolean noTimes = columns.with(Role.TIME).isEmpty() && doubtful.size() == candidates.size();
        if (noTimes && hasJobData && doubtful.stream().allMatch(column -> column.label.is(Vocabulary.DOUBTFUL))) {
            candidates.forEach(column -> column.role = Role.IGNORE);
        } else if (!doubtful.isEmpty()) {
            String message = question(doubtful, reasons.get(0));
            throw familiar ? columns.fault(message) : new NotAnInstanceException(place + ": " + message);
        } else if (noTimes
                || (!familiar
                        && candidates.size() == 1
                        && !candidates.get(0).label.is(Vocabulary.TIME))) {
            throw new NotAnInstanceException(
                    place + ": no column is known to hold processing times; name one with --column NAME=time");
        } else {
            candidates.forEach(column -> column.role = Role.TIME);
            noteGap(candidates);
        }
    }

    /** Machines usually stand side by side, so one beyond the due dates deserves a second look. */
    private void noteGap(List<Column> machines) {
        if (machines.size() > 1
                && JobField.ROLES.stream()
                        .flatMap(role -> columns.with(role).stream())
                        .anyMatch(column -> column.index > machines.get(0).index
                                && column.index < machines.get(machines.size() - 1).index)) {
            columns.notices.add("columns that stand apart were all read as machines ("
                    + Messages.list(machines.stream().map(Column::title).toList())
                    + "); if one is not, give --column NAME=ignore");
        }
    }

    private boolean holdsNoTimes(Column column) {
        if (column.any(Cell::isDate)) {
            return hasDue;
        }
        if (machinesAreMarked || column.label.isBlank()) {
            return !column.isMostlyValues() && !(column.label.isBlank() && column.any(Cell::isNumber));
        }
        // Cells such as "12 min", "#REF!" or "n/a" may be a machine's times, and must not vanish as text.
        return column.label.role() != Role.TIME
                && !column.any(cell -> cell.isValue() || cell.text().matches("(?is)[\\d#~].*|[-–?]+|n/?a|nan|tbd"));
    }

    private @Nullable String doubt(Column column, List<Column> candidates) {
        Label label = column.label;
        if (label.isBlank()) {
            return "has no header";
        }
        if (column.any(Cell::isDate)) {
            return "holds calendar dates, which may be due dates";
        }
        if (label.is(Vocabulary.TIME) && !columns.isLongForm()) {
            return candidates.stream()
                                            .filter(other -> !other.label.is(Vocabulary.DOUBTFUL)
                                                    && other.label.role() != Role.STEP)
                                            .count()
                                    > 1
                            || !columns.with(Role.TIME).isEmpty()
                    ? "may be a total, not a machine"
                    : null;
        }
        if (columns.isLettered(column) && label.role() != null) {
            return columns.one(label.role()).isPresent()
                    ? null
                    : "may be a machine or the " + label.role().content();
        }
        if (machinesAreMarked
                || label.role() != null
                || label.is(Vocabulary.DOUBTFUL)
                || Vocabulary.isMisspelt(label.key())
                || label.text().matches("(?s).*[$€£%].*")) {
            return "holds numbers but may not be a machine";
        }
        return doubtFromValues(column, candidates);
    }

    private @Nullable String doubtFromValues(Column column, List<Column> candidates) {
        double[] values = column.roughValues();
        if (values.length >= 3
                && columns.one(Role.JOB).isEmpty()
                && column.equals(columns.all.get(0))
                && IntStream.range(1, values.length)
                        .allMatch(i ->
                                values[i] == values[i - 1] + 1 || (values.length >= 6 && values[i] > values[i - 1]))) {
            return "counts upwards, so it may number the jobs";
        }
        // Comparing every column with every other is too slow for wide tables, where only the ends are suspect.
        if (candidates.size() > 50
                && !column.equals(candidates.get(0))
                && !column.equals(candidates.get(candidates.size() - 1))) {
            return null;
        }
        List<double[]> others = candidates.stream()
                .filter(other -> !other.equals(column))
                .map(Column::roughValues)
                .toList();
        if (values.length >= 2
                && others.size() >= 2
                && sum(values) > 0
                && IntStream.range(0, values.length)
                        .allMatch(i -> Math.abs(values[i]
                                        - others.stream()
                                                .mapToDouble(other -> i < other.length ? other[i] : 0)
                                                .sum())
                                < 1e-6)) {
            return "is the sum of the other columns, so it may be a total";
        }
        if (!hasDue
                && !others.isEmpty()
                && others.stream().allMatch(other -> other.length > 0 && sum(values) > DUE_DATE_RATIO * sum(other))) {
            return "is far larger than the other columns, so it may hold due dates";
        }
        return null;
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }

    private static String question(List<Column> doubtful, String reason) {
        Column column = doubtful.get(0);
        String others = doubtful.size() == 1
                ? ""
                : ". Also unclear: "
                        + Messages.list(
                                doubtful.stream().skip(1).map(Column::title).toList());
        return "column " + Messages.quote(column.name()) + " " + reason + "; say what it is with "
                + column.flag("ignore") + " or " + column.flag("time") + " (or =due, =weight, =release, =job)" + others;
    }
}
