package org.flowproof.instances.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowproof.instances.SafeCsv;
import org.flowproof.instances.parse.Decimals;
import org.flowproof.instances.parse.Draft;
import org.flowproof.instances.parse.Messages;
import org.flowproof.instances.parse.ReadFlag;
import org.flowproof.instances.parse.ReadSettings;
import org.flowproof.instances.parse.TimeUnit;
import org.flowproof.instances.sheet.Cell;
import org.flowproof.instances.sheet.Row;
import org.flowproof.instances.sheet.Sheet;
import org.flowproof.instances.words.Label;
import org.flowproof.instances.words.RuleWords;
import org.flowproof.instances.words.Vocabulary;
import org.flowproof.shop.BadInputException;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one table of set-ups: a row a pair, or matrices with or without labels. */
final class SetupSheet {
    private final RuleTable table;
    private final Sheet sheet;
    private final Draft draft;
    private final ReadSettings settings;
    private final Changeovers found;
    private final Decimals written;
    private final Decimals typed;
    private final Map<String, Changeovers.Part> byMachine = new HashMap<>();

    /** The unit that the title or a caption gives. */
    private @Nullable TimeUnit unit;

    SetupSheet(RuleTable table, Draft draft, ReadSettings settings, Changeovers found) {
        this.table = table;
        this.draft = draft;
        this.settings = settings;
        this.found = found;
        sheet = table.sheet;
        written = new Decimals(settings.decimal, sheet.delimiter() != ';', settings.round);
        typed = new Decimals(Decimals.Mark.POINT, true, settings.round);
        for (Row row : table.head) {
            row.cells().stream().filter(cell -> !cell.typed()).forEach(cell -> written.learn(cell.text()));
        }
        learnUnit(table.title);
        table.head.stream()
                .takeWhile(row -> row.number() < table.header.number())
                .forEach(row -> learnUnit(RuleTable.text(row)));
    }

    private void learnUnit(String title) {
        TimeUnit named = Label.of(title).unit();
        unit = named != null ? named : unit;
    }

    /** Returns what form it has, for the user. */
    String read() {
        draft.obey(ReadFlag.DECIMAL);
        if (table.listsPairs() && !isLettersAcross()) {
            readPairs();
            return "a row a pair";
        }
        Row first = table.header;
        if (isHeadlessPairs()) {
            int from = first.firstFilled() + first.filled() - 3;
            sheet.scan(row -> {
                if (row.number() >= first.number() && !row.isRemark()) {
                    Changeovers.Part part = part(row, first.filled() == 4 ? from - 1 : -1);
                    add(part, name(row, from), name(row, from + 1), row, from + 2, unit);
                }
                return true;
            });
            return "a row a pair, as " + (first.filled() == 4 ? "machine, " : "") + "from, to and time";
        }
        if (first.filled() < 2) {
            throw table.fault("there are no set-up times here; expected a header such as from,to,time, or a matrix");
        }
        if (first.count(cell -> cell.isValue() || isNothing(cell)) == first.width()
                && !(first.get(0).isEmpty() && isHeaderOfNumbers(first))) {
            readBare();
            return "without labels, from row to column";
        }
        Matrices matrices = new Matrices();
        sheet.scan(matrices::take);
        return matrices.turned ? "from column to row" : "from row to column";
    }

    /** Families called I and J, or A and B, are no words for from and to. */
    private boolean isLettersAcross() {
        return table.head.stream()
                .skip(1)
                .anyMatch(row -> row.number() > table.header.number()
                        && row.firstText()
                                .equals(table.header
                                        .get(table.column(RuleWords.TO))
                                        .text())
                        && row.firstText().length() == 1);
    }

    private boolean isHeaderOfNumbers(Row first) {
        return table.head.stream()
                        .anyMatch(row -> row.number() > first.number()
                                && row.filled() > 1
                                && row.firstFilled() < first.firstFilled())
                && first.cells().stream()
                                .filter(cell -> !cell.isEmpty())
                                .distinct()
                                .count()
                        == first.filled()
                && table.head.stream()
                        .anyMatch(row ->
                                row.number() > first.number() && row.firstText().equals(first.firstText()));
    }

    /** Three or four cells a row. If all are numbers, the two before the last must list each pair as a matrix would not. */
    private boolean isHeadlessPairs() {
        Row first = table.header;
        int from = first.firstFilled() + first.filled() - 3;
        if (first.filled() < 3 || first.filled() > 4 || !first.get(from + 2).isValue()) {
            return false;
        }
        if (!first.get(from + 1).isValue()) {
            return !isNothing(first.get(from + 1));
        }
        List<Row> rows = table.head.stream().filter(row -> row.filled() > 1).toList();
        Set<List<Cell>> pairs = new HashSet<>();
        Set<Cell> names = new HashSet<>();
        for (Row row : rows) {
            names.add(row.get(from + 1));
            if (row.filled() != first.filled() || !pairs.add(row.cells().subList(0, from + 2))) {
                return false;
            }
        }
        return first.get(from).isNumber()
                && rows.stream()
                        .allMatch(row -> names.contains(row.get(from))
                                || row.get(from).text().matches("-1|0|1"))
                && rows.size() != first.filled()
                && (rows.size() >= names.size() * (names.size() - 1)
                        || rows.size() > (first.filled() + 1) * draft.machineNames.size());
    }

    private void readPairs() {
        int from = table.column(RuleWords.FROM);
        int to = table.column(RuleWords.TO);
        int machine = table.column(label -> label.is(Vocabulary.MACHINE) || label.is(Vocabulary.STEP));
        List<Integer> others = IntStream.range(0, table.labels.size())
                .filter(column -> column != from && column != to && column != machine)
                .filter(column -> !table.labels.get(column).isBlank())
                .boxed()
                .toList();
        List<Integer> times = timeColumns(others, machine >= 0);
        List<String> unused = others.stream()
                .filter(column -> !times.contains(column))
                .map(column -> table.labels.get(column).text())
                .toList();
        if (!unused.isEmpty()) {
            draft.notices.add("in " + sheet.source() + ", these columns were not used: " + Messages.list(unused));
        }
        table.scanBody(row -> {
            if (row.filled() == 1
                    && row.count(Cell::isValue) == 0
                    && Vocabulary.PROSE.matcher(row.firstText()).matches()) {
                return;
            }
            TimeUnit below = row.get(to).isEmpty()
                    ? Label.of("(" + row.get(times.get(0)).text().replaceAll("[()\\[\\]]", "") + ")")
                            .unit()
                    : null;
            if (below != null && times.size() == 1 && row.number() == table.header.number() + 1) {
                unit = below;
                return;
            }
            requireWithin(row, table.header.width());
            for (int column : times) {
                Label label = table.labels.get(column);
                boolean ofMachine = machine < 0 && (times.size() > 1 || machineOf(label) >= 0);
                Changeovers.Part part = ofMachine ? part(label.text()) : part(row, machine);
                add(part, name(row, from), name(row, to), row, column, label.unit() == null ? unit : label.unit());
            }
        });
    }

    /** A column for each machine, or else the one that is called a set-up or a time, or else the only one. */
    private List<Integer> timeColumns(List<Integer> others, boolean machineInRow) {
        List<Integer> open = others.stream()
                .filter(column -> !table.labels.get(column).is(RuleWords.MONEY)
                        && !table.labels.get(column).is(Vocabulary.REMARK))
                .toList();
        List<Integer> numeric = open.stream()
                .filter(column -> table.head.stream()
                        .anyMatch(row -> row.number() > table.header.number()
                                && row.get(column).isValue()))
                .toList();
        if (!machineInRow && numeric.stream().anyMatch(column -> machineOf(table.labels.get(column)) >= 0)) {
            return numeric;
        }
        List<Integer> called = numeric.stream()
                .filter(column -> {
                    Label label = table.labels.get(column);
                    return label.mentionsSetups() || label.unit() != null || label.is(Vocabulary.MENTIONS_TIME);
                })
                .toList();
        List<Integer> times = called.isEmpty() ? numeric : called;
        if (times.size() != 1) {
            throw table.fault((times.isEmpty() ? "no" : "more than one")
                    + " column seems to hold the set-up times; call one"
                    + " 'time', or give one to each machine under its name: " + Messages.list(draft.machineNames));
        }
        return times;
    }

    private int machineOf(Label label) {
        return new MachineNames(draft, List.of()).find(label.text(), false);
    }

    private Changeovers.Part part(Row row, int machine) {
        if (machine < 0) {
            return byMachine.computeIfAbsent("", key -> found.part(sheet, titles(captionsAbove()), false));
        }
        if (row.get(machine).isEmpty()) {
            throw Messages.fault(
                    sheet.place(row.number(), machine), "the cell is empty, but needs a machine, or 'all'");
        }
        return part(name(row, machine));
    }

    private Changeovers.Part part(String machine) {
        return byMachine.computeIfAbsent(machine, key -> found.part(sheet, List.of(key), true));
    }

    private List<String> captionsAbove() {
        return table.head.stream()
                .takeWhile(row -> row.number() < table.header.number())
                .map(RuleTable::text)
                .toList();
    }

    private List<String> titles(List<String> near) {
        return Stream.concat(near.stream(), Stream.of(table.title)).toList();
    }

    /** Matrices one below another. Each has a row of names, and maybe a caption or a column that names its machine. */
    private final class Matrices {
        private final List<String> captions = new ArrayList<>();
        private @Nullable Row header;
        private Changeovers.@Nullable Part part;
        private int firstColumn;
        private int shift;
        private int rows;
        private boolean turned;

        boolean take(Row row) {
            if (row.isRemark()) {
                return true;
            }
            if (table.isCaption(row) && !(header != null && isAcross(header, row.firstText()))) {
                captions.add(0, RuleTable.text(row));
                learnUnit(captions.get(0));
                captions.subList(Math.min(3, captions.size()), captions.size()).clear();
                header = null;
            } else if (header == null || startsAnother(header, row)) {
                header = row;
                part = null;
                rows = 0;
            } else {
                takeTimes(header, row);
            }
            return true;
        }

        private boolean isAcross(Row names, String text) {
            return names.cells().stream().skip(1).anyMatch(cell -> cell.text().equalsIgnoreCase(text));
        }

        private boolean startsAnother(Row names, Row row) {
            if (row.count(cell -> cell.isValue() || isNothing(cell)) == row.width() - row.filled()) {
                return true;
            }
            return row.width() == names.width()
                    && row.cells().subList(1, row.width()).equals(names.cells().subList(1, row.width()))
                    && !isAcross(names, row.firstText());
        }

        private void takeTimes(Row names, Row row) {
            int left = row.firstFilled();
            boolean machineInRow = Label.of(names.get(left).text()).is(Vocabulary.MACHINE)
                    && ((!row.get(left + 1).isValue() && !isNothing(row.get(left + 1)))
                            || Label.of(names.get(left + 1).text()).key().startsWith("from"));
            if (rows++ == 0) {
                // The names may lack a corner above the rows' names, or the rows may have no names.
                shift = names.firstFilled() == left && row.filled() == names.filled() + 1 ? 1 : 0;
                boolean unnamed = shift == 0
                        && names.firstFilled() == left
                        && row.get(left).isValue()
                        && !isAcross(names, row.firstText())
                        && !names.get(left + 1).isNumber();
                firstColumn = unnamed ? -1 - left : left + (machineInRow ? 2 : 1);
                String corner =
                        shift == 1 || unnamed ? "" : names.get(firstColumn - 1).text();
                turned = Label.of(corner).key().matches("to( \\S+)? from( \\S+)?");
                learnUnit(corner);
                captions.add(0, corner);
                part = machineInRow ? null : found.part(sheet, titles(captions), false);
                captions.clear();
            }
            int start = firstColumn < 0 ? -1 - firstColumn : firstColumn;
            String own = firstColumn < 0 ? name(names, start + rows - 1) : name(row, start - 1);
            Changeovers.Part into = part == null ? part(row, start - 2) : part;
            requireWithin(row, names.width() + shift);
            for (int column = start; column < names.width() + shift; column++) {
                String other = name(names, column - shift);
                Cell cell = row.get(column);
                boolean remark = !cell.isValue() && Label.of(other).is(Vocabulary.REMARK);
                if (!remark && (!other.isEmpty() || !cell.isEmpty())) {
                    add(into, turned ? other : own, turned ? own : other, row, column, unit);
                }
            }
        }
    }

    /** Square blocks, each maybe with one more row on top for the first job. Rows and columns are named by number. */
    private void readBare() {
        int left = table.head.stream()
                .filter(row -> !table.isCaption(row))
                .mapToInt(Row::firstFilled)
                .min()
                .orElseThrow();
        int size = table.head.stream()
                        .filter(row -> !table.isCaption(row))
                        .mapToInt(row -> IntStream.range(0, row.width())
                                .filter(column -> !row.get(column).isEmpty())
                                .max()
                                .orElseThrow())
                        .max()
                        .orElseThrow()
                + 1
                - left;
        List<String> names = SetupKeys.ofBareMatrix(draft, size, sheet.source());
        int[] count = {0, 0};
        sheet.scan(row -> {
            count[0] += row.isRemark() || table.isCaption(row) ? 0 : 1;
            return true;
        });
        int machines = draft.machineNames.size();
        int height = IntStream.of(size, size + 1)
                .filter(rows -> count[0] == rows || count[0] == rows * machines)
                .findFirst()
                .orElseThrow(
                        () -> table.fault("a matrix of " + size + " columns needs " + size + " rows, or one more on"
                                + " top for the first job, once or for each of " + Messages.count(machines, "machine")
                                + "; here are " + count[0] + " rows"));
        if (height > size) {
            draft.notices.add("the top row of each matrix was read as the set-ups before the first job");
        }
        List<String> captions = new ArrayList<>();
        sheet.scan(row -> {
            if (table.isCaption(row)) {
                captions.clear();
                captions.add(RuleTable.text(row));
            } else if (!row.isRemark()) {
                int index = count[1]++ % height;
                if (index == 0) {
                    found.part(sheet, titles(captions), false);
                    captions.clear();
                }
                requireWithin(row, left + size);
                String from = index < height - size ? "" : names.get(index - height + size);
                for (int to = 0; to < size; to++) {
                    add(found.parts.get(found.parts.size() - 1), from, names.get(to), row, left + to, unit);
                }
            }
            return true;
        });
    }

    private void requireWithin(Row row, int width) {
        for (int column = width; column < row.width(); column++) {
            if (!row.get(column).isEmpty()) {
                throw Messages.fault(
                        sheet.place(row.number(), column),
                        Messages.quote(row.get(column).text())
                                + " is in a column with no header: the row has too many cells");
            }
        }
    }

    private static String name(Row row, int column) {
        return SafeCsv.unescape(row.get(column).text());
    }

    private static boolean isNothing(Cell cell) {
        return RuleWords.NOTHING.matcher(cell.text()).matches();
    }

    /** An empty cell or a dash gives no time, which is a fault only if the pair is needed. */
    private void add(Changeovers.Part part, String from, String to, Row row, int column, @Nullable TimeUnit own) {
        Cell cell = row.get(column);
        try {
            if (to.isEmpty()) {
                throw new BadInputException("nothing says what this set-up is to");
            }
            if (cell.isNumber() || !isNothing(cell)) {
                part.add(from, to, Decimals.notNegative(time(cell, own), "set-up time"), row.number());
            } else {
                found.number(to);
            }
        } catch (BadInputException fault) {
            throw Messages.fault(sheet.place(row.number(), column), fault);
        }
    }

    private BigDecimal time(Cell cell, @Nullable TimeUnit own) {
        TimeUnit target = draft.timeUnit;
        if (target == null && cell.isClock()) {
            throw new BadInputException(Messages.quote(cell.text()) + " is a clock time, not a number; to read it as"
                    + " hours:minutes, name the unit of the jobs' times, as in --time-unit minutes");
        }
        if (cell.isClock()) {
            return settings.convert(cell.seconds(), TimeUnit.SECONDS, Objects.requireNonNull(target));
        }
        Decimals decimals = cell.typed() ? typed : written;
        if (own == null || own == target) {
            return decimals.parse(cell.text());
        }
        draft.noteOnce(
                target == null
                        ? "the set-ups are in " + own + ", and the jobs' times were taken to be so too; if they are"
                                + " not, give theirs with --time-unit"
                        : "the set-ups were converted from " + own + " to " + target);
        return target == null ? decimals.parse(cell.text()) : cell.converted(decimals, own, target, settings);
    }
}
