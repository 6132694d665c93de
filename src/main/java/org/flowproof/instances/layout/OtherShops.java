package org.flowproof.instances.layout;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.flowproof.instances.layout.Numbers.Caption;
import org.flowproof.instances.parse.Decimals;
import org.flowproof.instances.parse.InputLimits;
import org.flowproof.instances.parse.NotAnInstanceException;
import org.flowproof.instances.parse.Role;
import org.flowproof.instances.parse.Text;
import org.flowproof.instances.words.Label;
import org.flowproof.instances.words.Topic;
import org.flowproof.instances.words.Vocabulary;
import org.flowproof.shop.BadInputException;

/** Tells why a file is no flow shop of ours where it is some other problem. */
public final class OtherShops {
    public static final String CHANGEOVERS =
            "a square matrix with zeros on its diagonal holds set-ups from job to job, and"
                    + " is no flow shop; name the file of jobs, and this one with --setups";

    private static final String JOB_SHOP = "the order of machines differs by job: this is a job shop, not a flow shop";
    private static final Pattern AMPL = Pattern.compile("(?m)^\\h*+(param|set)\\b[^;]{0,400}:=");
    private static final Pattern MINIZINC = Pattern.compile("(?m)^\\h*+\\w++\\h*+=\\s*+(\\[\\||array\\dd\\h*\\()");
    private static final Pattern ASSIGNMENT = Pattern.compile("(?m)^\\h*+\\w++\\h*+=\\h*+(\\[|\\d++\\h*+;\\h*+$)");

    private static final Pattern GAMS =
            Pattern.compile("(?im)^\\h*+(\\$(ontext|title)\\b|table\\h++\\w++\\h*+\\([\\w*]++\\h*+,[\\w*,\\h]++\\)"
                    + "|(sets?|parameters?|scalars?)\\s++\\w[^;/]{0,200}+/[^;]{0,4000}/\\s*+;)");
    private static final Pattern MOSEL = Pattern.compile("(?m)^\\h*+'?\\w++'?\\h*+:\\s*+\\[\\s*+\\(");
    private static final List<Map.Entry<Pattern, String>> LANGUAGES = List.of(
            Map.entry(AMPL, "AMPL data"),
            Map.entry(MINIZINC, "MiniZinc data"),
            Map.entry(GAMS, "GAMS data"),
            Map.entry(MOSEL, "Mosel data with indices"),
            Map.entry(ASSIGNMENT, "data for MiniZinc, OPL or a program"));

    private final Numbers numbers;

    private OtherShops(Numbers numbers) {
        this.numbers = numbers;
    }

    /** The cause for a text that read neither as a layout nor as a table, if it is of a kind that we know. */
    public static Optional<BadInputException> explain(Text text) {
        String head = text.head();
        if (head.startsWith("flowproof-instance")) {
            return Optional.of(
                    new NotAnInstanceException(
                            text.source()
                                    + ": this is the plain form for checking certificates, which only 'verify' reads; give the file that it was made from"));
        }
        String language = LANGUAGES.stream()
                .filter(known -> known.getKey().matcher(head).find())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
        if (!language.isEmpty()) {
            return Optional.of(
                    new NotAnInstanceException(
                            text.source() + ": this is " + language
                                    + ", which is not a supported format; write the jobs as a CSV table with a header such as job,M1,M2,due,weight"));
        }
        Opening opening = new Opening(head);
        if (!opening.hasNumbers() || !opening.separators().isEmpty()) {
            return Optional.empty();
        }
        try {
            OtherShops shops = new OtherShops(new Numbers(text, new Decimals(null, true), ""));
            return shops.numbers.captions.stream()
                            .anyMatch(caption -> Label.of(caption.text()).mentionsSetups())
                    ? shops.byCaption()
                    : shops.byCaption().or(shops::byShape);
        } catch (BadInputException notNumbers) {
            return Optional.empty();
        }
    }

    private Optional<BadInputException> byCaption() {
        for (Caption caption : numbers.captions) {
            Label label = Label.of(caption.text());
            if (label.topic() == Topic.FACTORY
                    && !LineCount.CAPTION.matcher(caption.text()).matches()) {
                return Optional.of(
                        numbers.fault(
                                caption,
                                "factories can only be equal copies of the line; state their count as in 'Factories: 2', or with --lines N"));
            }
            if ((label.role() == Role.MACHINE || label.is(Vocabulary.ROUTE)) && routesDiffer(caption.position())) {
                return Optional.of(numbers.fault(caption, JOB_SHOP));
            }
        }
        return Optional.empty();
    }

    /** Whether the lines from here on are orders of the machines, and not all the same. */
    private boolean routesDiffer(int from) {
        int width = numbers.width(from);
        for (int row = from;
                width > 1 && numbers.width(row) == width && numbers.isPermutation(row, width);
                row += width) {
            int start = row;
            if (IntStream.range(0, width).anyMatch(step -> numbers.whole(start + step) != numbers.whole(from + step))) {
                return true;
            }
        }
        return false;
    }

    private Optional<BadInputException> byShape() {
        long count = numbers.size() == 0 ? 0 : Math.min(numbers.whole(0), InputLimits.JOBS);
        long counts = numbers.size() - count * count;
        if (count > 2
                && (counts == 1 || (counts == 2 && numbers.whole(1) == count))
                && numbers.hasZeroDiagonal(numbers.size(), (int) count)) {
            return Optional.of(numbers.fault(0, CHANGEOVERS));
        }
        if (numbers.size() < 4
                || numbers.whole(0) < 2
                || numbers.whole(1) < 1
                || numbers.whole(0) > numbers.size()
                || numbers.whole(1) > InputLimits.MACHINES) {
            return Optional.empty();
        }
        long n = numbers.whole(0);
        long m = numbers.whole(1);
        if (numbers.width(0) <= 3 && isFlexible(n, m)) {
            return Optional.of(numbers.fault(
                    0,
                    "each operation lists the machines that can do it: this is a flexible job shop, not a flow shop"));
        }
        if (numbers.width(1) == 1 && Math.min(n, m) > 1 && numbers.size() - 2 == Math.max(n, m) && n != m) {
            return Optional.of(numbers.fault(
                    2,
                    "the file is too short for a flow shop: it has one time for each job, as for parallel machines"));
        }
        for (long[] shape : new long[][] {{n, 2 * m}, {n, m}, {m, n}}) {
            int size = (int) Math.min(numbers.size(), shape[0] * shape[1]);
            if (numbers.width(0) <= 2 && hasRows(2, shape[0], shape[1]) && 2 + size < numbers.size()) {
                return afterTimes(2 + size, n, m);
            }
        }
        return Optional.empty();
    }

    private Optional<BadInputException> afterTimes(int position, long n, long m) {
        int rest = numbers.size() - position;
        if (rest == n * m && routesDiffer(position)) {
            return Optional.of(numbers.fault(position, JOB_SHOP));
        }
        int width = numbers.width(position);
        boolean square = n > 2
                && (width == n || width == n + 1)
                && LongStream.of(1, m).anyMatch(count -> rest == count * n * width || rest == count * (n + 1) * width);
        return square || (rest == n * m && width == numbers.width(2) && m > 2)
                ? Optional.of(numbers.fault(
                        position,
                        "more rows follow the processing times, in the shape of set-up times; if they are the times"
                                + " from job to job, write the line 'Setup times' above them"))
                : Optional.empty();
    }

    private boolean hasRows(int from, long rows, long width) {
        return from + rows * width <= numbers.size()
                && LongStream.range(0, rows).allMatch(row -> numbers.width((int) (from + row * width)) == width);
    }

    /** A line a job: its count of operations, and for each a count of machines and so many pairs of machine and time. */
    private boolean isFlexible(long jobs, long machines) {
        int position = numbers.width(0);
        for (int job = 0; job < jobs; job++) {
            int lineEnd = position + numbers.width(position);
            long operations = position < lineEnd ? numbers.whole(position++) : 0;
            for (long operation = 0; operation < operations; operation++) {
                long choices = position < lineEnd ? numbers.whole(position) : 0;
                if (choices < 1 || choices > machines) {
                    return false;
                }
                position += 1 + 2 * (int) choices;
            }
            if (operations < 1 || position != lineEnd) {
                return false;
            }
        }
        return position == numbers.size();
    }
}
