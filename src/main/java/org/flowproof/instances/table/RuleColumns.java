package org.flowproof.instances.table;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.flowproof.instances.parse.Messages;
import org.flowproof.instances.parse.Role;
import org.flowproof.instances.sheet.Cell;
import org.flowproof.instances.sheet.Row;
import org.flowproof.instances.words.Label;
import org.flowproof.instances.words.RuleWords;
import org.flowproof.instances.words.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Sees to it that a column which looks like a shop rule is used or asked about. */
final class RuleColumns {
    private static final Pattern LIST_MARK = Pattern.compile("\\s*[,;|]\\s*|\\s+");

    private RuleColumns() {}

    /** Gives the roles that headers leave no doubt about. It comes before any other column is judged. */
    static void assign(Columns columns) {
        for (Column column : columns.open()) {
            Role role = byHeader(column);
            if (role != null && columns.with(role).stream().noneMatch(other -> other.stated)) {
                column.role = role;
            }
        }
        List<Column> dates = columns.all.stream()
                .filter(column -> column.role == Role.DUE
                        || (column.role == null
                                && column.label.role() == Role.DUE
                                && !column.cells.isEmpty()
                                && !columns.isLettered(column)))
                .toList();
        List<Column> deadlines = dates.stream()
                .filter(column -> column.role == null && column.label.is(RuleWords.DEADLINE))
                .toList();
        if (deadlines.size() == 1 && columns.one(Role.HARD_DEADLINE).isEmpty()) {
            Column deadline = deadlines.get(0);
            String name = Messages.quote(deadline.name());
            if (dates.size() > 1) {
                deadline.role = Role.HARD_DEADLINE;
                columns.notices.add(name + " stands beside due dates, so it was read as hard deadlines, which no"
                        + " schedule may miss; to leave it out, give " + deadline.flag("ignore"));
            } else {
                columns.notices.add(name + " was read as due dates, which a job may miss at a cost; if none may be"
                        + " missed, give " + deadline.flag(Role.HARD_DEADLINE.word()));
            }
        }
    }

    private static @Nullable Role byHeader(Column column) {
        Label label = column.label;
        boolean dated = column.any(cell -> cell.isDate() || cell.isClock());
        if (label.is(RuleWords.HARD_DEADLINE)) {
            return Role.HARD_DEADLINE;
        }
        if (label.is(RuleWords.ALLOWED_LINES) || (label.key().equals("lines") && !column.isMostlyValues())) {
            return Role.LINES;
        }
        if (label.is(RuleWords.FAMILY)) {
            return Role.FAMILY;
        }
        return dated ? null : label.is(RuleWords.AFTER) ? Role.AFTER : label.is(RuleWords.BEFORE) ? Role.BEFORE : null;
    }

    /** Questions what the other steps would pass over, or take for a machine. */
    static void doubt(Columns columns, List<Row> sample) {
        for (Column column : columns.all) {
            if (!column.stated && !column.cells.isEmpty()) {
                Clue doubt = doubt(columns, column, sample);
                column.doubt = doubt == null ? column.doubt : doubt;
            }
        }
    }

    private static @Nullable Clue doubt(Columns columns, Column column, List<Row> sample) {
        Label label = column.label;
        if (column.role == Role.AFTER || column.role == Role.BEFORE) {
            return columns.isLongForm() ? firm(column.role, "may link jobs, or only the operations of one job") : null;
        }
        if (column.role != null && column.role != Role.IGNORE && column.role != Role.TIME) {
            return null;
        }
        if (label.is(RuleWords.AFTER) || label.is(RuleWords.BEFORE) || label.is(RuleWords.MENTIONS_PRECEDENCE)) {
            boolean earlier = !label.is(RuleWords.BEFORE) && !label.key().matches(".*(next|succ).*");
            Role likely = column.any(Cell::isDate)
                    ? earlier ? Role.RELEASE : Role.HARD_DEADLINE
                    : earlier ? Role.AFTER : Role.BEFORE;
            String reason = "may hold " + likely.content();
            return columns.one(likely).isPresent() ? firm(Role.IGNORE, reason).answeredBy() : firm(likely, reason);
        }
        if (label.mentionsSetups() && !label.is(RuleWords.MONEY)) {
            return column.isMostlyValues()
                    ? firm(Role.SETUP, "may hold set-up times, which a job needs whichever comes before it")
                    : firm(
                            columns.one(Role.FAMILY).isPresent() ? Role.IGNORE : Role.FAMILY,
                            "may say which set-ups a job needs");
        }
        if (label.is(RuleWords.MENTIONS_LINE)) {
            boolean countsRows = column.isMostlyValues() && !column.repeats();
            return firm(
                    countsRows || columns.one(Role.LINES).isPresent() ? Role.IGNORE : Role.LINES,
                    "may limit each job to some of several parallel lines");
        }
        if (label.is(RuleWords.OTHER_RULE) && !column.isMostlyValues()) {
            return firm(
                            Role.IGNORE,
                            "may state a rule for single jobs; --buffers holds for all, and hard deadlines need a column of dates")
                    .answeredBy();
        }
        return column.role == Role.IGNORE && namesOtherJobs(columns, column, sample)
                ? firm(Role.AFTER, "names other jobs, so it may hold precedences")
                        .answeredBy(Role.AFTER, Role.BEFORE)
                : null;
    }

    /** Whatever its header: some job has none, and the rest name jobs other than their own. */
    private static boolean namesOtherJobs(Columns columns, Column column, List<Row> sample) {
        Column job = columns.one(Role.JOB).orElse(null);
        if (job == null || column.label.role() != null || column.label.is(Vocabulary.REMARK) || columns.isLongForm()) {
            return false;
        }
        Set<String> jobs = job.cells.stream().map(Cell::text).collect(Collectors.toSet());
        List<Row> linked = sample.stream()
                .filter(row ->
                        !RuleWords.NOTHING.matcher(row.get(column.index).text()).matches())
                .toList();
        return !linked.isEmpty()
                && linked.size() < sample.size()
                && linked.stream().allMatch(row -> {
                    String text = row.get(column.index).text();
                    List<String> names = jobs.contains(text) ? List.of(text) : List.of(LIST_MARK.split(text));
                    return jobs.containsAll(names)
                            && !names.contains(row.get(job.index).text());
                });
    }

    private static Clue firm(Role likely, String reason) {
        return new Clue(Clue.FIRM, likely, reason);
    }
}
