package org.flowproof.instances.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flowproof.instances.parse.Decimals;
import org.flowproof.instances.parse.InputLimits;
import org.flowproof.instances.parse.Messages;
import org.flowproof.instances.words.Label;
import org.flowproof.instances.words.Vocabulary;

/** What the first lines of a text say about its kind: JSON, one of the literature's layouts, or a table. */
public final class Opening {
    static final Pattern RELDUE = Pattern.compile("(?i)reldue\\W*");
    static final String TAILLARD = "number of jobs";
    private static final Pattern COUNTS = Pattern.compile("(?i)\\W*(n|jobs)\\W+(m|machines)\\W*");
    private static final Pattern SEPARATOR = Pattern.compile("[\\h,;\\x1A]+");
    static final Pattern JOB_COUNT = count("n|n?jobs|nj");
    static final Pattern MACHINE_COUNT = count("m|n?machines|nm|nmach");
    private static final Pattern LISTED = Pattern.compile("[\\d.,]+;|[\\d.]+, |[\\d.]+,[\\d.]+,");
    private static final Pattern REMARK = Pattern.compile("\\s(#|//)\\s.*");
    private static final int LINES = 2000;

    private final List<String> lines;

    /** The index of the first line that holds only numbers, or -1. */
    private final int first;

    public Opening(String head) {
        lines = head.lines()
                .map(line -> REMARK.matcher(line.replace('\u00A0', ' '))
                        .replaceFirst("")
                        .strip())
                .filter(line -> !Numbers.isComment(line) || line.matches("#[,;\t].*"))
                .filter(line -> !words(line).isEmpty())
                .limit(LINES)
                .toList();
        first = IntStream.range(0, lines.size())
                .filter(i -> words(lines.get(i)).stream().allMatch(Decimals::isNumber))
                .findFirst()
                .orElse(-1);
    }

    private static List<String> words(String line) {
        return Arrays.stream(SEPARATOR.split(line))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    static Pattern count(String words) {
        return Pattern.compile("(?i)(?:(?:number|num|no|nb)\\.?[ _]?(?:of[ _])?)?(?:" + words + ") ?[ :=] ?(\\d{1,6})");
    }

    /** The number in a line such as "Jobs: 20" or "m = 5", or 0. */
    static int labelledCount(List<String> lines, Pattern label) {
        return lines.stream()
                .map(label::matcher)
                .filter(Matcher::matches)
                .mapToInt(count -> Integer.parseInt(count.group(1)))
                .findFirst()
                .orElse(0);
    }

    /** Whether the line says that the count of jobs comes first. */
    static boolean namesCounts(String line) {
        return COUNTS.matcher(line).matches()
                || JOB_COUNT.matcher(line).matches()
                || line.toLowerCase(Locale.ROOT).startsWith(TAILLARD);
    }

    /** Whether one count stands above the rows, and these are not just a few lists of that length. */
    public boolean countsRows() {
        List<String> header = first < 0 || first + 1 == lines.size() ? List.of() : words(lines.get(first));
        int width = header.isEmpty() ? 0 : words(lines.get(first + 1)).size();
        return header.size() == 1
                && width > 1
                && (lines.size() - first > width || header.get(0).equals(Integer.toString(lines.size() - first - 1)));
    }

    /** Whether the line is a caption such as "Processing times:". */
    static boolean startsTimes(String line) {
        return line.toLowerCase(Locale.ROOT).matches("processing times?\\b[^,;\t]*")
                || Label.of(line).is(Vocabulary.TIME);
    }

    public boolean isEmpty() {
        return lines.isEmpty();
    }

    public boolean isJson() {
        return !isEmpty() && lines.get(0).matches("(?s)\\[?\\s*(\\{\\s*([\"}/].*)?)?|\\[\\s*\\[.*");
    }

    /** Whether the layouts should get the first try. */
    public boolean suggestsLayout() {
        if (first < 0) {
            return false;
        }
        if (lines.stream()
                .anyMatch(line -> RELDUE.matcher(line).matches() || line.equalsIgnoreCase("processing times :"))) {
            return true;
        }
        boolean delimited = !separators().isEmpty();
        int width = words(lines.get(first)).size();
        if (first == 0
                && width == 1
                && lines.size() > 1
                && !Decimals.isNumber(words(lines.get(1)).get(0))) {
            // Unless it is a count above a section, it is that or a year above a table.
            return startsTimes(lines.get(1));
        }
        if (first == 0) {
            return delimited
                    ? width <= 2 && !isEven() && Character.isDigit(lines.get(0).charAt(0))
                    : !lines.get(0).matches(".*[,;].*");
        }
        String above = lines.get(first - 1);
        List<String> titles = lines.subList(0, first);
        boolean counted = labelledCount(titles, JOB_COUNT) > 0
                && labelledCount(titles, MACHINE_COUNT) > 0
                && (startsTimes(above)
                        || JOB_COUNT.matcher(above).matches()
                        || MACHINE_COUNT.matcher(above).matches()
                        || LineCount.CAPTION.matcher(above).matches());
        return counted
                || COUNTS.matcher(above).matches()
                || (above.toLowerCase(Locale.ROOT).startsWith(TAILLARD)
                        && words(above).stream().noneMatch(Decimals::isNumber))
                || (width <= 2 && !lines.get(first).matches(".*[,;].*") && !above.contains("\t") && !isEven());
    }

    /** Words above two even columns: a title, n, m and a matrix, or else a header and a table. */
    public boolean mayBeEither() {
        return first > 0
                && separators().isEmpty()
                && isEven()
                && words(lines.get(first)).size() <= 2
                && !lines.get(first - 1).contains("\t");
    }

    private boolean isEven() {
        return lines.stream()
                        .skip(first)
                        .map(Opening::words)
                        .filter(words -> Decimals.isNumber(words.get(0)))
                        .map(List::size)
                        .distinct()
                        .count()
                == 1;
    }

    /** Refuses a header past the limits before the rest is read, if the next line is as wide as it announces. */
    void checkSize(String source) {
        List<String> header = first < 0 || first + 1 == lines.size() ? List.of() : words(lines.get(first));
        if (header.size() == 2 && header.stream().allMatch(word -> word.matches("\\d{1,9}"))) {
            long jobs = Long.parseLong(header.get(0));
            long machines = Long.parseLong(header.get(1));
            int width = words(lines.get(first + 1)).size();
            if (width > 2
                    && (width == jobs || width == machines || width == 2 * machines)
                    && jobs * machines > InputLimits.OPERATIONS
                    && jobs <= InputLimits.JOBS) {
                throw Messages.fault(
                        source,
                        "too many operations: the header gives " + jobs + " jobs and " + machines
                                + " machines, and the limit is 2,000,000");
            }
        }
    }

    boolean hasNumbers() {
        return first >= 0;
    }

    boolean startsWithDigit() {
        return !isEmpty() && Character.isDigit(lines.get(0).charAt(0));
    }

    /** A comma or semicolon between n and m, or in the row after a lone count, parts all the numbers. Elsewhere a comma is a decimal mark. */
    String separators() {
        String header = first < 0 ? "" : lines.get(first);
        if (header.matches("\\d+")
                && first + 1 < lines.size()
                && LISTED.matcher(lines.get(first + 1)).lookingAt()) {
            header = lines.get(first + 1);
        }
        return header.contains(";") ? ";" : header.contains(",") ? "," : "";
    }
}
