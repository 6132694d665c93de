package org.flowproof.instances.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowproof.instances.parse.Messages;
import org.flowproof.instances.parse.Role;
import org.flowproof.instances.parse.RuleKind;
import org.flowproof.instances.parse.WeeklyHours;
import org.flowproof.instances.sheet.Cell;
import org.flowproof.instances.sheet.Row;
import org.flowproof.instances.sheet.Sheet;
import org.flowproof.instances.words.Label;
import org.flowproof.instances.words.RuleWords;
import org.flowproof.instances.words.Vocabulary;

/** A sheet or file that may hold a rule and no jobs. Its first rows and its title tell which. */
public final class RuleTable {
    private static final int ROWS = 60;
    private static final int CELLS = 20_000;
    private static final int WIDEST_HEADER = 200;

    final Sheet sheet;

    /** The sheet's name, or the file's without its extension. */
    final String title;

    /** The first rows, without comments. */
    final List<Row> head = new ArrayList<>();

    /** The first row that is more than a title, and its words. */
    final Row header;

    final List<Label> labels;

    public RuleTable(Sheet sheet, String title) {
        this.sheet = sheet;
        this.title = title;
        int[] cells = {0};
        sheet.scan(row -> {
            if (!row.isRemark()) {
                head.add(row);
            }
            cells[0] += row.width();
            return head.size() < 4 || (head.size() < ROWS && cells[0] < CELLS);
        });
        header = head.stream()
                .filter(row -> row.filled() > 1 && !isCaption(row))
                .findFirst()
                .orElse(head.isEmpty() ? new Row(0, List.of()) : head.get(0));
        labels = header.cells().stream()
                .limit(WIDEST_HEADER)
                .map(cell -> Label.of(cell.text()))
                .toList();
    }

    /** A line of its own above a table. Spaces may have cut it into cells. */
    boolean isCaption(Row row) {
        if (row.filled() == 1) {
            return true;
        }
        if (row.cells().get(row.firstFilled()).isValue() || row.filled() > 6) {
            return false;
        }
        Label label = Label.of(text(row));
        return (row.filled() == 2 && row.firstText().endsWith(":"))
                || (sheet.delimiter() == ' '
                        && (Label.of(row.firstText()).mentionsSetups()
                                || label.key().matches("(machine|stage|station) \\S+")));
    }

    static String text(Row row) {
        return String.join(" ", row.cells().stream().map(Cell::text).toList()).strip();
    }

    public String source() {
        return sheet.source();
    }

    public boolean isEmpty() {
        return head.isEmpty();
    }

    public String title() {
        return title;
    }

    /** The first column whose header has these words, or -1. */
    int column(Pattern words) {
        return column(label -> label.is(words));
    }

    int column(Predicate<Label> test) {
        return IntStream.range(0, labels.size())
                .filter(index -> test.test(labels.get(index)))
                .findFirst()
                .orElse(-1);
    }

    /** Passes on the rows below the header, but for comments and repeats of the header. */
    void scanBody(Consumer<Row> reader) {
        sheet.scan(row -> {
            if (row.number() > header.number()
                    && !row.isRemark()
                    && !row.cells().equals(header.cells())) {
                reader.accept(row);
            }
            return true;
        });
    }

    boolean listsPairs() {
        return column(RuleWords.FROM) >= 0
                && column(RuleWords.TO) > -1
                && column(RuleWords.FROM) != column(RuleWords.TO);
    }

    private boolean isCalled(Predicate<Label> test) {
        return test.test(Label.ofTitle(title))
                || head.stream()
                        .takeWhile(row -> row.number() < header.number())
                        .anyMatch(row -> test.test(Label.ofTitle(text(row))));
    }

    /** Empty for a table of jobs, and for one that is about something else. */
    public Optional<RuleKind> kind() {
        List<Row> body = body();
        if (head.isEmpty()
                || (column(label -> label.is(Vocabulary.WHOLE_WORD)
                                        && label.role() != null
                                        && label.role().isJobData())
                                >= 0
                        && !isSquare(body))) {
            return Optional.empty();
        }
        boolean spans = Stream.of(RuleWords.OPENS, RuleWords.CLOSES)
                .allMatch(words -> column(label -> Label.of(label.stem()).is(words)) >= 0);
        boolean ofJobs = column(label -> label.jobRank() == 0) >= 0;
        if (!ofJobs && listsHours(spans)) {
            return Optional.of(RuleKind.HOURS);
        }
        if (!ofJobs
                && isCalled(label -> label.is(RuleWords.BREAKS))
                && (spans || head.stream().anyMatch(row -> row.count(Cell::isDate) > 0))) {
            return Optional.of(RuleKind.BREAKS);
        }
        if (holdsSetups(body)) {
            return Optional.of(RuleKind.SETUPS);
        }
        return linksJobs() ? Optional.of(RuleKind.PRECEDENCES) : Optional.empty();
    }

    private boolean listsHours(boolean spans) {
        long days = head.stream()
                .filter(row -> row.cells().stream().limit(3).anyMatch(cell -> WeeklyHours.namesDays(cell.text())))
                .count();
        boolean clocks = head.stream().anyMatch(row -> text(row).matches("(?s).*\\d:\\d\\d.*"));
        return isCalled(label -> label.is(RuleWords.HOURS))
                ? spans || (days > 0 && (clocks || 2 * days > head.size()))
                : spans && days > 0 && column(CalendarTables::isDay) >= 0;
    }

    private boolean holdsSetups(List<Row> body) {
        boolean called = isCalled(label -> label.mentionsSetups());
        if (isCalled(label -> label.is(RuleWords.TRAVEL) || label.is(RuleWords.MONEY))
                || column(RuleWords.TRAVEL) >= 0) {
            return false;
        }
        if (listsPairs() && header.filled() > 2) {
            boolean timed = column(label -> label.mentionsSetups()) >= 0;
            boolean lettered = labels.get(column(RuleWords.TO)).key().length() == 1;
            return called
                    || timed
                    || (!lettered
                            && column(label -> label.jobRank() >= 0) < 0
                            && column(RuleWords.MENTIONS_PRECEDENCE) < 0
                            && !isCalled(label -> label.is(RuleWords.MENTIONS_PRECEDENCE))
                            && body.stream().anyMatch(row -> row.count(Cell::isValue) > 0));
        }
        if (header.count(Cell::isNumber) == header.filled()) {
            List<Row> rows = head.stream()
                    .filter(row -> !isCaption(row) || row.count(Cell::isNumber) == row.filled())
                    .toList();
            boolean zeros = hasZeroDiagonal(rows, header.firstFilled());
            return header.filled() > 1
                    && rows.size() >= Math.min(header.filled(), 3)
                    && rows.stream().allMatch(row -> row.filled() == header.filled())
                    && (header.filled() > 2 ? called || zeros : called && zeros);
        }
        Label corner = Label.of(header.firstText());
        if (isSquare(body)) {
            return called
                    || corner.mentionsSetups()
                    || corner.key().matches("from.*|to from")
                    || hasZeroDiagonal(body, body.get(0).firstFilled() + 1);
        }
        // A sheet called Setup may as well hold a few settings.
        return sheet.delimiter() == 0
                && Label.ofTitle(title).mentionsSetups()
                && head.stream().filter(row -> row.count(Cell::isNumber) > 1).count() > 1;
    }

    /** For a file that is no instance: whether only its name says that it holds set-ups. */
    public boolean isNamedAsSetups() {
        return Label.ofTitle(title).mentionsSetups()
                && head.stream()
                                .filter(row -> row.filled() > 2 && row.count(Cell::isValue) > 0)
                                .count()
                        > 1;
    }

    /** Whether it could not be a table of jobs, even though it might read as one. */
    public boolean isSurelySetups() {
        return kind().equals(Optional.of(RuleKind.SETUPS))
                && column(label -> label.jobRank() >= 0) < 0
                && header.count(Cell::isValue) == 0
                && (listsPairs() || isSquare(body()));
    }

    private List<Row> body() {
        return head.stream().filter(row -> row.number() > header.number()).toList();
    }

    /** Whether the header's last names start the rows too. */
    private boolean isSquare(List<Row> body) {
        Set<String> across = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        header.cells().stream().filter(cell -> !cell.isEmpty()).map(Cell::text).forEach(across::add);
        long down = body.stream()
                .filter(row -> across.contains(row.firstText())
                        || (across.contains(row.get(row.firstFilled() + 1).text())
                                && !row.get(row.firstFilled() + 1).isNumber()))
                .count();
        return down >= Math.max(2, Math.min(header.filled() - 2, body.size() - 1));
    }

    private boolean hasZeroDiagonal(List<Row> rows, int firstColumn) {
        int size = Math.min(rows.size(), header.width() - firstColumn);
        return size > 1
                && IntStream.range(0, size)
                        .mapToObj(index ->
                                rows.get(index).get(firstColumn + index).text())
                        .allMatch(text -> text.matches("0+([.,]0*)?([eE][-+]?\\d+)?")
                                || RuleWords.NOTHING.matcher(text).matches());
    }

    /** Pairs of jobs, or lists of them beside each job. With a column of times it is a table of jobs. */
    private boolean linksJobs() {
        boolean called = isCalled(label -> label.is(RuleWords.MENTIONS_PRECEDENCE));
        int job = column(label -> label.jobRank() >= 0);
        if (job < 0
                ? listsPairs()
                        && (called || !labels.get(column(RuleWords.FROM)).key().equals("from"))
                : listsPairs() && header.filled() == 2) {
            return true;
        }
        boolean linked = job >= 0 && (column(RuleWords.AFTER) >= 0 || column(RuleWords.BEFORE) >= 0);
        return header.filled() == 2
                ? linked || (called && column(label -> label.role() == Role.TIME) < 0)
                : linked
                        && IntStream.range(0, labels.size())
                                .filter(index -> labels.get(index).jobRank() < 0
                                        && !labels.get(index).is(RuleWords.AFTER)
                                        && !labels.get(index).is(RuleWords.BEFORE))
                                .allMatch(index -> labels.get(index).is(Vocabulary.REMARK));
    }

    RuntimeException fault(String cause) {
        return Messages.fault(header.number() == 0 ? source() : sheet.place(header.number()), cause);
    }
}
