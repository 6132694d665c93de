package org.flowproof.instances.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.flowproof.instances.Format;
import org.flowproof.instances.parse.Draft;
import org.flowproof.instances.parse.Messages;
import org.flowproof.instances.parse.ReadException;
import org.flowproof.instances.parse.ReadFlag;
import org.flowproof.instances.parse.ReadSettings;
import org.flowproof.instances.parse.ReadSettings.Rows;
import org.flowproof.instances.parse.Role;
import org.flowproof.instances.table.Table;
import org.flowproof.shop.BadInputException;

/**
 * A count and then so many rows, whose columns the user names. Most one-machine files are such, each author with
 * another order of times, weights and dates, so no order is assumed.
 */
final class CountedRows {

    private final Numbers numbers;
    private final ReadSettings settings;
    private final int header;
    private final int body;
    private final int end;
    private final int width;
    private final long count;
    private int rows;

    CountedRows(Numbers numbers, int header, int end, ReadSettings settings) {
        this.numbers = numbers;
        this.settings = settings;
        this.header = header;
        this.end = end;
        boolean twoLines =
                numbers.width(header) == 1 && numbers.width(header + 1) == 1 && numbers.width(header + 2) > 1;
        body = header + (twoLines ? 2 : numbers.width(header));
        width = numbers.width(body);
        count = numbers.whole(header);
        while (width > 0 && body + (rows + 1) * width <= end && numbers.width(body + rows * width) == width) {
            rows++;
        }
    }

    private boolean namesColumns() {
        return settings.columns.size() == width
                || settings.roleByColumn.keySet().stream().anyMatch(name -> name.matches("@?[A-Z]"));
    }

    /** One count above wider rows is no other layout's start. */
    boolean startsWithOneCount() {
        return body == header + 1
                && width > 1
                && count > 0
                && (settings.format == null || settings.format == Format.MATRIX);
    }

    boolean fits() {
        if (startsWithOneCount()) {
            return rows == count || (settings.rows == Rows.MACHINES && width == count);
        }
        if (!namesColumns()
                || body > header + 2
                || width == 0
                || (settings.format != null && settings.format != Format.MATRIX)) {
            return false;
        }
        if (body == header + 1) {
            return rows == count;
        }
        long second = numbers.whole(header + 1);
        boolean turned = settings.rows == Rows.MACHINES;
        int fields = turned ? rows : width;
        return (turned ? width : rows) == count
                && (second == fields || second == Collections.frequency(settings.columns, Role.TIME));
    }

    Match read() {
        if (settings.columns.isEmpty() && settings.roleByColumn.isEmpty() && settings.rows == null) {
            String roles =
                    String.join(",", likelyRoles().stream().map(Role::word).toList());
            throw new ReadException(
                    numbers.place(header) + ": a count of " + Messages.count(count, "job")
                            + " and then a row a job, but"
                            + " nothing says what the " + width
                            + " columns are; name them from the left, as in --columns "
                            + roles + " (the roles are job, time, due, weight, release and ignore)",
                    List.of(ReadFlag.COLUMNS.flag(), roles));
        }
        ReadSettings whole = settings.forCountedRows();
        Draft draft = Table.open(new NumberSheet(numbers, body, rows, width), whole, false)
                .read();
        if (draft.machineNames.isEmpty()) {
            throw numbers.fault(header, "no column was named as time");
        }
        draft.obeyed.removeAll(List.of(ReadFlag.CELLS.flag(), ReadFlag.DELIMITER.flag()));
        return new Match(draft, body + rows * width);
    }

    /** A counter names the jobs, the largest column holds due dates, and of three or more the smallest holds weights. */
    private List<Role> likelyRoles() {
        List<Role> roles = new ArrayList<>(Collections.nCopies(width, Role.TIME));
        boolean counts = rows > 2
                && numbers.whole(body) <= 1
                && IntStream.range(0, rows)
                        .allMatch(row -> numbers.whole(body + row * width) == numbers.whole(body) + row);
        List<Integer> bySize = IntStream.range(counts ? 1 : 0, width)
                .boxed()
                .sorted(Comparator.comparingDouble(this::sum))
                .toList();
        if (counts) {
            roles.set(0, Role.JOB);
        }
        if (bySize.size() > 1) {
            roles.set(bySize.get(bySize.size() - 1), Role.DUE);
        }
        if (bySize.size() > 2) {
            roles.set(bySize.get(0), Role.WEIGHT);
        }
        return roles;
    }

    private double sum(int column) {
        return IntStream.range(0, rows)
                .mapToDouble(row -> numbers.get(body + row * width + column).doubleValue())
                .sum();
    }

    BadInputException misfit() {
        String announced = "line " + numbers.line(header) + " counts " + Messages.count(count, "job");
        int next = body + rows * width;
        if (rows > count) {
            return numbers.fault(body + (int) count * width, "more rows than expected: " + announced);
        }
        return next < end
                ? numbers.fault(
                        next,
                        "found " + Messages.count(numbers.width(next), "number") + " but the rows above have " + width
                                + "; " + announced)
                : numbers.fault(
                        end - 1,
                        "the file is too short: it ends after " + Messages.count(rows, "row") + ", and " + announced);
    }
}
