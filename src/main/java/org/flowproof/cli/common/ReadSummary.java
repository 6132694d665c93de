package org.flowproof.cli.common;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.flowproof.instances.Reading;
import org.flowproof.instances.parse.Messages;
import org.flowproof.shop.Instance;

/** The account of reading many files: a line for each way of reading them, and one for each kind of notice. */
final class ReadSummary {

    private static final Pattern SIZE = Pattern.compile(", \\d+ jobs?, \\d+ machines?");
    private static final Pattern PASSED_OVER = Pattern.compile("(?s)passed over .*?: (.*)");

    private final List<String> lines = new ArrayList<>();
    private boolean shortened;

    private ReadSummary() {}

    /** {@code flag} is the one that lists everything. */
    static List<String> of(Reading reading, String flag) {
        ReadSummary summary = new ReadSummary();
        grouped(reading.entries(), entry -> SIZE.matcher(entry.description()).replaceFirst(""))
                .forEach(summary::addAlike);
        List<String> notices = reading.report().stream()
                .filter(line -> line.startsWith("Notice: "))
                .toList();
        grouped(notices, ReadSummary::kind).values().forEach(summary::addNotices);
        if (!summary.shortened) {
            return reading.report();
        }
        summary.lines.add("For each file on its own, give " + flag + ".");
        return summary.lines;
    }

    private static <T> Map<String, List<T>> grouped(List<T> items, Function<T, String> key) {
        return items.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private void addAlike(String description, List<Reading.Entry> alike) {
        List<String> sources =
                alike.stream().map(Reading.Entry::source).distinct().toList();
        if (sources.size() == 1) {
            new Reading(alike, List.of())
                    .report().stream().filter(line -> line.startsWith("Read ")).forEach(lines::add);
            return;
        }
        shortened = true;
        lines.add("Read " + sources.get(0) + " and " + (sources.size() - 1) + " more: " + alike.size()
                + " instances of " + range(alike, Instance::jobCount, "job") + " on "
                + range(alike, Instance::machineCount, "machine") + "; " + description);
    }

    private static String range(List<Reading.Entry> entries, ToIntFunction<Instance> size, String noun) {
        IntSummaryStatistics sizes =
                entries.stream().map(Reading.Entry::instance).mapToInt(size).summaryStatistics();
        return (sizes.getMin() == sizes.getMax() ? "" : sizes.getMin() + " to ") + Messages.count(sizes.getMax(), noun);
    }

    /** A notice without its file and its numbers. */
    private static String kind(String line) {
        String notice = line.substring("Notice: ".length());
        Matcher passedOver = PASSED_OVER.matcher(notice);
        return (passedOver.matches() ? passedOver.group(1) : notice.substring(notice.indexOf(": ") + 1))
                .replaceAll("\\d+", "0");
    }

    private void addNotices(List<String> alike) {
        shortened |= alike.size() > 1;
        lines.add(alike.get(0) + (alike.size() > 1 ? " (and " + (alike.size() - 1) + " more like it)" : ""));
    }
}
