package org.flowproof.instances.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flowproof.instances.parse.CellRange;
import org.flowproof.instances.parse.InputLimits;
import org.flowproof.instances.parse.Messages;
import org.flowproof.instances.parse.NotAnInstanceException;
import org.flowproof.instances.parse.ReadSettings;
import org.flowproof.instances.parse.Role;
import org.flowproof.instances.sheet.Cell;
import org.flowproof.instances.sheet.Row;
import org.flowproof.shop.BadInputException;

/** Gives every column its role: first as the user says, then by its header, and last by its content. */
final class Columns {
    final List<Column> all;
    final List<String> notices = new ArrayList<>();
    private final String place;

    /** With {@code jobDataOnly}, processing times come from elsewhere and no column is taken for them. */
    Columns(Frame frame, String place, ReadSettings settings, boolean jobDataOnly) {
        this.place = place;
        int width = Math.max(
                frame.labels().size(),
                frame.sample().stream().mapToInt(Row::width).max().orElse(0));
        all = IntStream.range(0, width)
                .mapToObj(index -> new Column(index, frame))
                .filter(column -> !column.label.isBlank() || !column.cells.isEmpty())
                .toList();
        if (all.size() > InputLimits.MACHINES + 100) {
            throw Messages.fault(place, "too many columns: " + all.size() + ", and the limit is 10,000 machines");
        }
        applyStated(settings);
        if (!frame.hasHeader()) {
            assignWithoutHeader(settings.rows != null);
        } else {
            requireNoOtherTable();
            assignByHeader();
            new UnknownColumns(this, place).assign(jobDataOnly);
        }
        if (jobDataOnly) {
            with(Role.TIME).forEach(column -> column.role = Role.IGNORE);
        }
        requireUsable();
    }

    List<Column> with(Role role) {
        return all.stream().filter(column -> column.role == role).toList();
    }

    Optional<Column> one(Role role) {
        return with(role).stream().findFirst();
    }

    List<Column> open() {
        return all.stream().filter(column -> column.role == null).toList();
    }

    boolean isLongForm() {
        return one(Role.MACHINE).isPresent();
    }

    private void applyStated(ReadSettings settings) {
        if (!settings.columns.isEmpty() && settings.columns.size() != all.size()) {
            throw Messages.fault(
                    place,
                    "--columns gives " + Messages.count(settings.columns.size(), "role") + ", but the table has "
                            + Messages.count(all.size(), "column"));
        }
        for (int i = 0; i < settings.columns.size(); i++) {
            all.get(i).role = settings.columns.get(i);
        }
        settings.roleByColumn.forEach((name, role) -> {
            List<Column> named = named(name);
            named.forEach(column -> column.role = role);
            if (named.isEmpty()) {
                notices.add("--column " + Messages.quote(name) + " names no column of this table");
            }
        });
        all.forEach(column -> column.stated = column.role != null);
    }

    private List<Column> named(String name) {
        String key = Label.of(name).key();
        List<Column> exact =
                all.stream().filter(column -> column.label.text().equals(name)).toList();
        List<Column> alike =
                all.stream().filter(column -> column.label.key().equals(key)).toList();
        List<Column> byLetter = all.stream()
                .filter(column -> CellRange.letters(column.index).equals(name))
                .toList();
        return !exact.isEmpty() ? exact : !alike.isEmpty() ? alike : byLetter;
    }

    private void assignWithoutHeader(boolean orientationStated) {
        if (!orientationStated && !open().isEmpty()) {
            throw new NotAnInstanceException(
                    place + ": there is no header, neither column names nor the counts of jobs and"
                            + " machines. For plain times give --rows jobs or --rows machines; or name each column, as in --columns"
                            + " job,time,time,due,weight; for an OR-Library file give --orlib-jobs N");
        }
        for (Column column : open()) {
            column.role = column.equals(all.get(0)) && !column.isMostlyValues() ? Role.JOB : Role.TIME;
        }
    }

    /** Tables of results list instances, and schedules list starts and ends. */
    private void requireNoOtherTable() {
        if (all.stream().anyMatch(column -> column.stated && column.role == Role.TIME)) {
            return;
        }
        for (Column column : open()) {
            if (column.label.is(Vocabulary.INSTANCE)) {
                if (!isAboutJobs()) {
                    throw new NotAnInstanceException(place + ": this is a table about instances, not one of jobs");
                }
                if (column.cells.stream().distinct().count() > 1) {
                    throw Messages.fault(
                            place,
                            "column " + Messages.quote(column.name()) + " names several instances; give each its own"
                                    + " file or sheet, pick one with --cells, or give " + column.flag("ignore"));
                }
                column.role = Role.IGNORE;
            }
        }
        if (listsStartsAndEnds()) {
            throw new NotAnInstanceException(place + ": this is a schedule, not an instance");
        }
    }

    /** A header such as {@code Job}, {@code Due} or {@code M1}. A table of results has {@code Jobs}, which is a count. */
    private boolean isAboutJobs() {
        return all.stream()
                .anyMatch(column ->
                        (column.label.jobRank() == 0 && !column.label.key().equals("jobs"))
                                || column.label.role() == Role.DUE
                                || column.label.isMachine());
    }

    /** {@code Job, Machine, Start, End}, with no duration. */
    private boolean listsStartsAndEnds() {
        return all.stream().noneMatch(column -> column.label.role() == Role.TIME)
                && open().stream()
                                .filter(column -> column.label.is(Vocabulary.OUTCOME))
                                .count()
                        > 1;
    }

    /** {@code Machine 1} beside {@code Time 1}. */
    private static boolean namesTheMachineOfAStep(Column column, List<Column> numbered) {
        return column.label.is(Vocabulary.MACHINE_AT_STEP)
                && numbered.stream().anyMatch(other -> other.label.is(Vocabulary.MENTIONS_TIME))
                && numbered.stream()
                        .anyMatch(other -> !other.equals(column) && other.label.number() == column.label.number());
    }

    private void assignByHeader() {
        assignJob();
        for (Column column : open()) {
            Role role = column.label.role();
            if ((role == Role.DUE || role == Role.WEIGHT || role == Role.RELEASE)
                    && !isLettered(column)
                    && with(role).stream().noneMatch(other -> other.stated)) {
                column.role = column.cells.isEmpty() ? Role.IGNORE : role;
                column.watched = column.cells.isEmpty();
            }
        }
        LongColumns.assign(this);

        List<Column> numbered =
                open().stream().filter(column -> column.label.isMachine()).toList();
        for (Column column : open()) {
            column.isRoute = column.label.is(Vocabulary.ROUTE) || namesTheMachineOfAStep(column, numbered);
            if (column.isRoute) {
                column.role = Role.IGNORE;
            } else if (column.label.isMachine() && !isLongForm()) {
                column.role = Role.TIME;
            }
        }
    }

    private void assignJob() {
        List<Column> candidates = open().stream()
                .filter(column -> column.label.role() == Role.JOB && !isLettered(column))
                .sorted(Comparator.comparing((Column column) -> column.cells.isEmpty())
                        .thenComparingInt(column -> column.label.jobRank()))
                .toList();
        for (Column column : candidates) {
            // A second column of the same name is a second table, whose rows may be in another order.
            boolean first =
                    with(Role.JOB).stream().allMatch(job -> job.label.key().equals(column.label.key()));
            column.role = first ? Role.JOB : Role.IGNORE;
        }
        Column corner = all.get(0);
        if (corner.role == null && corner.label.isBlank()) {
            corner.role = with(Role.JOB).isEmpty() ? Role.JOB : Role.IGNORE;
        } else if (corner.role == null && with(Role.JOB).isEmpty() && labelsRows(corner)) {
            corner.role = Role.JOB;
        }
    }

    private boolean labelsRows(Column corner) {
        if (corner.label.role() == Role.MACHINE) {
            // Outside the long form, the word machine in the corner is about the columns beside it.
            return all.stream().noneMatch(column -> column.label.is(Vocabulary.TIME));
        }
        return corner.label.role() == null
                && !corner.label.is(Vocabulary.ROUTE)
                && !corner.cells.isEmpty()
                && !corner.isMostlyValues()
                && !corner.any(Cell::isDate);
    }

    /** Whether a one-letter header such as D goes on from a neighbour such as C, and so may be a machine's name. */
    boolean isLettered(Column column) {
        String text = column.label.text();
        return text.length() == 1
                && Character.isLetter(text.charAt(0))
                && all.stream()
                        .anyMatch(other -> other.label.text().equals(String.valueOf((char) (text.charAt(0) - 1)))
                                && other.label.role() == null);
    }

    private void requireUsable() {
        for (Role role : List.of(Role.JOB, Role.DUE, Role.WEIGHT, Role.RELEASE, Role.MACHINE, Role.STEP)) {
            List<Column> twins = with(role);
            if (twins.size() > 1) {
                throw Messages.fault(
                        place,
                        "both " + Messages.quote(twins.get(0).title()) + " and "
                                + Messages.quote(twins.get(1).title()) + " may hold the " + role.content()
                                + "; drop one, as in --column " + CellRange.letters(twins.get(1).index) + "=ignore");
            }
        }
        if (isLongForm() && (with(Role.TIME).size() != 1 || with(Role.JOB).isEmpty())) {
            throw Messages.fault(
                    place,
                    "with a column of machines, a row is an operation, and needs one column of jobs and one of"
                            + " times; name them with --column NAME=job and --column NAME=time, or give "
                            + with(Role.MACHINE).get(0).flag("ignore"));
        }
        one(Role.WEIGHT)
                .filter(column -> !column.stated && column.label.is(Vocabulary.PRIORITY))
                .ifPresent(column -> notices.add(Messages.quote(column.name())
                        + " was read as weights, so a larger number means a more important job"));
    }

    BadInputException fault(String cause) {
        return Messages.fault(place, cause);
    }
}
