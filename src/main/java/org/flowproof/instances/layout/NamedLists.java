package org.flowproof.instances.layout;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.flowproof.instances.Format;
import org.flowproof.instances.layout.Numbers.Caption;
import org.flowproof.instances.parse.Decimals;
import org.flowproof.instances.parse.Draft;
import org.flowproof.instances.parse.DraftRules;
import org.flowproof.instances.parse.InputLimits;
import org.flowproof.instances.parse.Messages;
import org.flowproof.instances.parse.ReadSettings;
import org.flowproof.instances.parse.Role;
import org.flowproof.instances.parse.Text;
import org.flowproof.instances.words.Label;
import org.flowproof.instances.words.RuleWords;
import org.flowproof.instances.words.Topic;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.ShopLine;
import org.jspecify.annotations.Nullable;

/** One machine with set-ups, as lists that each follow a name and a colon. Cicirello's files are such. */
public final class NamedLists {
    private static final Pattern NAMED = Pattern.compile("\\p{L}[\\p{L} _-]{0,40}:.*");
    private static final Pattern MACHINES =
            Pattern.compile("(?i)((number|no|nb)\\W*(of )?)?(m|machines) ?:\\s*(?!1\\s*$)\\S.*");

    private final Numbers numbers;
    private final Draft draft;
    private final Map<Role, NamedList> lists = new EnumMap<>(Role.class);

    private record NamedList(Caption caption, int end) {
        int size() {
            return end - caption.position();
        }
    }

    private NamedLists(Numbers numbers) {
        this.numbers = numbers;
        draft = new Draft(numbers.source, Format.MATRIX);
    }

    /** Whether names come before all numbers, and times and set-ups are among them. */
    public static boolean fits(String head) {
        List<String> lines = head.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !Numbers.isComment(line))
                .toList();
        if (lines.isEmpty() || Character.isDigit(lines.get(0).charAt(0)) || !head.contains(":")) {
            return false;
        }
        List<String> named = lines.stream()
                .filter(line -> NAMED.matcher(line).matches())
                .limit(100)
                .toList();
        List<Label> names = named.stream()
                .map(line -> Label.of(line.substring(0, line.indexOf(':'))))
                .toList();
        return names.stream().anyMatch(name -> role(name) == Role.TIME)
                && names.stream().anyMatch(name -> role(name) == Role.SETUP)
                && named.stream().noneMatch(line -> MACHINES.matcher(line).matches())
                && lines.stream()
                        .takeWhile(line -> !line.equals(named.get(0)))
                        .noneMatch(line -> line.matches("[\\d\\s]+"));
    }

    private static @Nullable Role role(Label name) {
        if (name.is(RuleWords.FAMILY) || name.is(RuleWords.HARD_DEADLINE)) {
            return name.is(RuleWords.FAMILY) ? Role.FAMILY : Role.HARD_DEADLINE;
        }
        Role role = name.mentionsSetups() ? Role.SETUP : name.role();
        return name.key().length() > 2 && role != null && (role == Role.TIME || role == Role.SETUP || role.isJobData())
                ? role
                : null;
    }

    public static Draft read(Text text, ReadSettings settings) {
        NamedLists file = new NamedLists(
                new Numbers(text, new Decimals(Decimals.Mark.POINT, true, settings.round), Numbers.LIST_MARKS));
        NamedList count = file.findLists();
        NamedList times = file.lists.get(Role.TIME);
        NamedList setups = file.lists.remove(Role.SETUP);
        if (times == null || setups == null) {
            throw Messages.fault(text.source(), "expected numbers after the names of the processing and set-up times");
        }
        file.readJobs(times, count);
        int width = file.numbers.width(setups.caption.position());
        SetupBlocks.read(
                file.numbers,
                setups.caption,
                setups.end,
                width == setups.size() ? (int) Math.sqrt(width) : width,
                file.draft,
                settings);
        return file.draft;
    }

    /** Returns the count of jobs, if there is one. Other single numbers only describe the instance. */
    private @Nullable NamedList findLists() {
        List<String> passedOver = new ArrayList<>();
        NamedList count = null;
        for (int index = 0; index < numbers.captions.size(); index++) {
            Caption caption = numbers.captions.get(index);
            NamedList span = new NamedList(
                    caption,
                    index + 1 < numbers.captions.size()
                            ? numbers.captions.get(index + 1).position()
                            : numbers.size());
            Label name = Label.of(caption.text());
            Role role = span.size() > 1 ? role(name) : null;
            if (span.size() == 1 && name.key().matches("((number|no|nb) (of )?)?jobs|n|problem size")) {
                count = span;
            } else if (span.size() == 1
                    && LineCount.CAPTION.matcher(caption.text() + " 1").matches()) {
                readLines(caption);
            } else if (role != null
                    ? lists.put(role, span) != null
                    : span.size() > 1 || name.topic() == Topic.FACTORY) {
                throw numbers.fault(
                        caption,
                        Messages.quote(caption.text())
                                + " is not understood; expected one list each of processing times,"
                                + " set-up times, and maybe due dates, weights, release dates, families and hard deadlines");
            } else if (role == null && span.size() == 1) {
                passedOver.add(caption.text().replace(":", ""));
            }
        }
        if (!passedOver.isEmpty()) {
            draft.notices.add("passed over the single numbers " + Messages.list(passedOver));
        }
        return count;
    }

    private void readLines(Caption caption) {
        long count = numbers.whole(caption.position());
        if (count < 1 || count > ShopLine.MAX_COUNT) {
            throw numbers.fault(caption, "expected a count of lines from 1 to " + ShopLine.MAX_COUNT);
        }
        draft.rules.lines.number((int) count);
    }

    private void readJobs(NamedList times, @Nullable NamedList count) {
        long jobs = count == null ? times.size() : numbers.whole(count.caption.position());
        try {
            InputLimits.check(jobs, 1);
        } catch (BadInputException fault) {
            throw Messages.fault(numbers.source, fault);
        }
        draft.numberMachines(1);
        lists.forEach((role, span) -> {
            if (span.size() != jobs) {
                throw numbers.fault(
                        span.caption,
                        "expected " + jobs + " " + role.content() + ", one for each job, but found " + span.size());
            }
            for (int job = 0; job < jobs; job++) {
                add(role, Integer.toString(job + 1), span.caption.position() + job);
            }
            draft.description.add(role.content() + " after " + Messages.quote(span.caption.text()));
        });
    }

    private void add(Role role, String job, int position) {
        BigDecimal value = numbers.get(position);
        switch (role) {
            case TIME -> draft.times.add(numbers.notNegative(position, "processing time"));
            case DUE -> draft.dueDates.add(value);
            case HARD_DEADLINE -> draft.rules.deadlines.put(job, value);
            case FAMILY ->
                draft.rules.families.put(job, new DraftRules.Family(value.toPlainString(), numbers.place(position)));
            default -> draft.list(role).add(numbers.notNegative(position, "weight or release date"));
        }
    }
}
