package org.flowproof.instances.table;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.flowproof.instances.SafeCsv;
import org.flowproof.instances.parse.Decimals;
import org.flowproof.instances.parse.Messages;
import org.flowproof.instances.parse.Moment;
import org.flowproof.instances.parse.ReadSettings;
import org.flowproof.instances.parse.Role;
import org.flowproof.instances.parse.TimeUnit;
import org.flowproof.instances.sheet.Cell;
import org.flowproof.instances.sheet.Row;
import org.flowproof.instances.sheet.Sheet;
import org.flowproof.shop.BadInputException;
import org.jspecify.annotations.Nullable;

/** Reads one table's cells as names and exact numbers, with all times and dates in one unit. */
final class Values {
    final Set<String> notices = new LinkedHashSet<>();

    /** The columns of times, dates and weights. */
    final List<Column> columns;

    final @Nullable TimeUnit unit;
    private final Sheet sheet;
    private final ReadSettings settings;
    private final Decimals written;
    private final Decimals typed = new Decimals(Decimals.Mark.POINT, true);

    Values(Sheet sheet, Columns table, ReadSettings settings) {
        this.sheet = sheet;
        this.settings = settings;
        List<Role> roles = List.of(Role.TIME, Role.DUE, Role.WEIGHT, Role.RELEASE);
        columns =
                table.all.stream().filter(column -> roles.contains(column.role)).toList();
        written = new Decimals(settings.decimal, sheet.delimiter() != ';');
        columns.forEach(column ->
                column.cells.stream().filter(cell -> !cell.typed()).forEach(cell -> written.learn(cell.text())));
        unit = settings.timeUnit != null ? settings.timeUnit : commonUnit(table);
    }

    private @Nullable TimeUnit commonUnit(Columns table) {
        List<Column> timed =
                columns.stream().filter(column -> column.role != Role.WEIGHT).toList();
        List<TimeUnit> units = timed.stream()
                .map(column -> column.label.unit())
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
        if (units.size() > 1) {
            throw table.fault("the columns are in different units, " + units.get(0) + " and " + units.get(1)
                    + "; give --time-unit " + units.get(0) + " to convert them all");
        }
        if (!units.isEmpty()
                && timed.stream().anyMatch(column -> column.label.unit() == null && !column.any(Cell::isDate))) {
            notices.add("columns that name no unit were taken to be in " + units.get(0)
                    + " too; if they are not, give theirs with --time-unit");
        }
        return units.isEmpty() ? null : units.get(0);
    }

    String name(Row row, Column column) {
        Cell cell = row.get(column.index);
        if (cell.isEmpty()) {
            throw fault(row, column, "the cell is empty, but needs a name");
        }
        return SafeCsv.unescape(cell.text());
    }

    BigDecimal number(Row row, Column column) {
        try {
            BigDecimal value = parse(row.get(column.index), column);
            column.sum += value.doubleValue();
            return switch (Objects.requireNonNull(column.role)) {
                case TIME -> Decimals.notNegative(value, "processing time");
                case WEIGHT -> Decimals.notNegative(value, "weight");
                case RELEASE -> Decimals.notNegative(value, "release date");
                default -> value;
            };
        } catch (BadInputException fault) {
            throw fault(row, column, String.valueOf(fault.getMessage()));
        }
    }

    private BigDecimal parse(Cell cell, Column column) {
        if (cell.isEmpty()) {
            throw new BadInputException("the cell is empty"
                    + (column.role == Role.TIME ? "; write 0 if the job takes no time there" : ", but needs a number"));
        }
        boolean isTime = column.role != Role.WEIGHT && column.role != Role.STEP;
        if (isTime && cell.isClock()) {
            return duration(cell.text(), column);
        }
        if ((column.role == Role.DUE || column.role == Role.RELEASE) && cell.isDate()) {
            return date(cell.text(), column.role == Role.RELEASE);
        }
        BigDecimal value = (cell.typed() ? typed : written).parse(cell.text());
        TimeUnit own = column.label.unit();
        if (!isTime || own == null || unit == null || own == unit) {
            return value;
        }
        notices.add(
                own + " were converted to " + unit + (own.compareTo(TimeUnit.DAYS) >= 0 ? ", at 24 hours a day" : ""));
        return unit.convert(value, own);
    }

    private BigDecimal duration(String text, Column column) {
        TimeUnit target = settings.timeUnit;
        if (target == null) {
            throw new BadInputException(
                    Messages.quote(text) + " is a clock time, not a number; to read it as hours:minutes, name"
                            + " the unit for all times, as in --time-unit minutes");
        }
        String[] parts = (text + ":0").split(":", -1);
        BigDecimal seconds = BigDecimal.valueOf(3600 * Long.parseLong(parts[0]) + 60 * Long.parseLong(parts[1]))
                .add(new BigDecimal(parts[2]));
        Moment start = settings.startDate;
        if (column.role != Role.TIME && start != null) {
            notices.add("a clock time without a date is on the day of --start-date");
            seconds = seconds.subtract(
                    BigDecimal.valueOf(start.local().toLocalTime().toSecondOfDay()));
        } else {
            notices.add("clock times were read as hours:minutes:seconds from time 0, in " + target);
        }
        return target.convert(seconds, TimeUnit.SECONDS);
    }

    private BigDecimal date(String text, boolean isRelease) {
        Moment start = settings.startDate;
        if (start == null || unit == null) {
            throw new BadInputException(
                    Messages.quote(text) + " is a calendar date, but the schedule counts from time 0; give its"
                            + " start and the unit of the processing times, as in --start-date 2025-03-01T08:00 --time-unit hours");
        }
        notices.add("calendar dates became " + unit + " after " + start.local()
                + ", counted round the clock; a date with no time means 00:00");
        BigDecimal value = unit.convert(Moment.parse(text, settings.dateOrder).secondsAfter(start), TimeUnit.SECONDS);
        return isRelease ? value.max(BigDecimal.ZERO) : value;
    }

    BadInputException fault(Row row, Column column, String cause) {
        String header = column.label.text().isEmpty() ? "" : " (" + Messages.brief(column.label.text()) + ")";
        return Messages.fault(sheet.place(row.number(), column.index) + header, cause);
    }
}
