package org.flowproof.instances.layout;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.flowproof.instances.Format;
import org.flowproof.instances.layout.Numbers.Caption;
import org.flowproof.instances.parse.Draft;
import org.flowproof.instances.parse.InputLimits;
import org.flowproof.instances.parse.Messages;
import org.flowproof.instances.parse.ReadException;
import org.flowproof.instances.parse.ReadFlag;
import org.flowproof.instances.parse.ReadSettings;
import org.flowproof.instances.parse.ReadSettings.Rows;
import org.flowproof.instances.parse.Role;
import org.flowproof.instances.rules.RuleTable;
import org.flowproof.instances.rules.SetupTables;
import org.flowproof.instances.words.Label;
import org.flowproof.shop.BadInputException;

/** Set-up times in a file of numbers. They are cut out, so that the rest reads as an instance of any layout. */
final class SetupBlocks {
    private final Numbers numbers;
    private final ReadSettings settings;
    private final Layouts layouts;

    SetupBlocks(Numbers numbers, ReadSettings settings, Layouts layouts) {
        this.numbers = numbers;
        this.settings = settings;
        this.layouts = layouts;
    }

    /** After a caption such as SSD or "Setup times", with maybe one such as M0 over each machine's matrix. */
    Optional<Draft> captioned() {
        List<Caption> captions = numbers.captions;
        int first = IntStream.range(0, captions.size())
                .filter(index -> captions.get(index).position() > 0 && opensSetups(captions.get(index)))
                .findFirst()
                .orElse(-1);
        if (first < 0) {
            return Optional.empty();
        }
        int last = first;
        int machine = -1;
        for (; last < captions.size() && (last == first || isMachine(captions.get(last))); last++) {
            int number = Label.of(captions.get(last).text()).number();
            if (machine >= 0 ? number != machine + 1 : number > 1) {
                throw numbers.fault(
                        captions.get(last), "the machines' set-ups must come in their order, with none left out");
            }
            machine = number;
        }
        Caption caption = captions.get(first);
        int end = last < captions.size() ? captions.get(last).position() : numbers.size();
        List<Draft> drafts =
                layouts.read(numbers.without(caption.position(), end, captions.subList(first, last)), settings.rows);
        if (drafts.size() != 1) {
            throw numbers.fault(caption, "a file with set-up times can hold only one instance");
        }
        Draft draft = drafts.get(0);
        int width = numbers.width(caption.position());
        long named = captions.subList(first, last).stream()
                .filter(SetupBlocks::isMachine)
                .count();
        if (named > 0 && named != draft.machineNames.size()) {
            throw numbers.fault(
                    caption,
                    "set-ups follow for " + Messages.count(named, "machine") + ", but there are "
                            + draft.machineNames.size());
        }
        boolean mayBeByJob = (end - caption.position()) == draft.times.size() && draft.machineNames.size() > 1;
        if (Label.of(caption.text()).key().equals("sist")
                || (mayBeByJob && !(width == draft.jobCount() && numbers.hasZeroDiagonal(end, width)))) {
            throw numbers.fault(
                    caption,
                    "these set-up times seem to go with single jobs and not with pairs, which this layout cannot hold;"
                            + " write the jobs as a table with columns such as job,M1,M2,setup M1,setup M2");
        }
        read(numbers, caption, end, width, draft, settings);
        return Optional.of(draft);
    }

    private static boolean opensSetups(Caption caption) {
        return Label.of(caption.text()).mentionsSetups() && !caption.text().matches("(?i).*\\b(end|no|without)\\b.*");
    }

    private static boolean isMachine(Caption caption) {
        return Label.of(caption.text()).key().matches("(.* )?(m|machine|stage) \\d+");
    }

    /** Rows of one width, as far as {@code end}. */
    static void read(Numbers numbers, Caption caption, int end, int width, Draft draft, ReadSettings settings) {
        int from = caption.position();
        boolean oneLine = numbers.width(from) == end - from;
        if (from == end) {
            throw numbers.fault(caption, "no set-up times follow " + Messages.quote(caption.text()));
        }
        for (int row = from; row < end; row += width) {
            if (oneLine ? row + width > end : numbers.width(row) != width) {
                throw numbers.fault(
                        row,
                        "found " + Messages.count(numbers.width(row), "set-up time") + ", but expected rows of "
                                + width);
            }
        }
        SetupTables.addTo(
                draft,
                List.of(new RuleTable(new NumberSheet(numbers, from, (end - from) / width, width), "")),
                settings);
    }

    /** Without a caption, only square blocks with zeros on their diagonals pass for set-ups. */
    Optional<Draft> bare() {
        long n = numbers.whole(0);
        if (n < 2
                || n > InputLimits.JOBS
                || numbers.width(0) > 5
                || n * n >= numbers.size()
                || !numbers.hasZeroDiagonal(numbers.size(), (int) n)) {
            return Optional.empty();
        }
        int jobs = (int) n;
        if (numbers.width(0) == 1 && numbers.width(1) == jobs) {
            return oneMachine(jobs);
        }
        long m = Math.min(InputLimits.MACHINES, Math.max(1, numbers.whole(1)));
        for (long rows : LongStream.of(m * n, m * (n + 1), n, n + 1).toArray()) {
            long from = numbers.size() - rows * n;
            int height = rows % n == 0 && rows / n <= m ? jobs : jobs + 1;
            if (from >= 2 + n * m
                    && numbers.line((int) from) != numbers.line((int) from - 1)
                    && IntStream.rangeClosed(1, (int) rows / height)
                            .allMatch(block -> numbers.hasZeroDiagonal((int) from + block * height * jobs, jobs))) {
                Optional<Draft> found = before((int) from).filter(draft -> draft.jobCount() == jobs);
                if (found.isPresent()) {
                    read(numbers, new Caption((int) from, 0, ""), numbers.size(), jobs, found.get(), settings);
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    /** The published files of this layout have a row a job, so a square matrix of times needs no flag. */
    private Optional<Draft> before(int end) {
        boolean square = settings.rows == null && numbers.whole(0) == numbers.whole(1);
        try {
            List<Draft> drafts =
                    layouts.read(numbers.without(end, numbers.size(), List.of()), square ? Rows.JOBS : settings.rows);
            drafts.stream()
                    .filter(draft -> square && draft.format == Format.MATRIX)
                    .forEach(draft -> draft.noteOnce(Shapes.SQUARE));
            return drafts.size() == 1 ? Optional.of(drafts.get(0)) : Optional.empty();
        } catch (BadInputException otherSplit) {
            return Optional.empty();
        }
    }

    /** A count, a row each of times and maybe other job data, and the set-ups. {@code --columns} names those rows. */
    private Optional<Draft> oneMachine(int jobs) {
        int above = (numbers.size() - 1) / jobs - jobs;
        if (above < 1
                || (numbers.size() - 1) % jobs != 0
                || !numbers.captions.stream().allMatch(caption -> caption.position() == 0)
                || IntStream.range(0, above).anyMatch(row -> numbers.width(1 + row * jobs) != jobs)) {
            return Optional.empty();
        }
        List<Role> roles = settings.columns.isEmpty() ? evidentRoles(jobs, above) : settings.columns;
        if (above - roles.size() > 1
                || above < roles.size()
                || !roles.contains(Role.TIME)
                || roles.stream()
                                .filter(role -> role == Role.TIME || role.isJobData())
                                .distinct()
                                .count()
                        < roles.size()) {
            throw numbers.fault(
                    1,
                    Messages.count(above, "row")
                            + " stand above the matrix of set-ups; --columns must name each as time,"
                            + " due, weight or release, but for a last one that holds the set-ups before the first job");
        }
        Draft draft = new Draft(numbers.source, Format.MATRIX);
        draft.numberMachines(1);
        draft.obey(ReadFlag.COLUMNS);
        for (int position = 1; position <= roles.size() * jobs; position++) {
            Role role = roles.get((position - 1) / jobs);
            BigDecimal value =
                    role == Role.DUE ? numbers.get(position) : numbers.notNegative(position, "time or weight");
            (role == Role.TIME ? draft.times : draft.list(role)).add(value);
        }
        draft.description.add("a row each of "
                + String.join(", ", roles.stream().map(Role::content).toList()));
        if (settings.columns.isEmpty() && above > roles.size()) {
            draft.notices.add("line " + numbers.line(1 + 2 * jobs) + " was read as the set-ups before the first job;"
                    + " if it holds weights, give --columns time,due,weight");
        }
        read(numbers, new Caption(1 + roles.size() * jobs, 0, ""), numbers.size(), jobs, draft, settings);
        return Optional.of(draft);
    }

    /** Times come first. Only a row that is larger than all the others is evidently the due dates. */
    private List<Role> evidentRoles(int jobs, int above) {
        double[] sums = IntStream.range(0, Math.min(above, 4))
                .mapToDouble(row -> IntStream.range(0, jobs)
                        .mapToDouble(job -> numbers.get(1 + row * jobs + job).doubleValue())
                        .sum())
                .toArray();
        if (above == 1 || (above <= 3 && sums[1] > sums[0] && sums[1] >= sums[above - 1])) {
            return above == 1 ? List.of(Role.TIME) : List.of(Role.TIME, Role.DUE);
        }
        String likely = above == 2 ? "time,weight" : sums[1] < sums[2] ? "time,weight,due" : "time,due,weight";
        throw new ReadException(
                numbers.place(1) + ": nothing says what the " + above + " rows above the matrix of set-up times are;"
                        + " name them from the top with --columns ROLE,...",
                List.of(ReadFlag.COLUMNS.with(likely)));
    }
}
