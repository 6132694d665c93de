package org.flowproof.study.method;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowproof.instances.parse.Messages;

/**
 * The names in a user's table that match no instance of the study.
 *
 * @param table what to call the table in a sentence
 * @param count of distinct names
 * @param listed the first few hundred of them, with the likeliest slips in front
 */
public record StrayRows(String table, int count, List<StrayName> listed) {

    private static final int MOST_LISTED = 500;
    private static final int MOST_SAID = 8;
    private static final int COMPARED_LETTERS = 100;

    /** The distance counts the letters to add, drop or change. */
    public record StrayName(String name, String nearest, int distance) {

        @Override
        public String toString() {
            return Messages.quote(name) + " (nearest: " + Messages.brief(nearest) + ")";
        }
    }

    /** Of equally near instances the first is named, so those that lack a row should come first. */
    public static StrayRows of(String table, List<String> names, List<String> instances) {
        List<StrayName> listed = names.stream()
                .limit(MOST_LISTED)
                .map(name -> instances.stream()
                        .map(instance -> new StrayName(name, instance, distance(name, instance)))
                        .min(Comparator.comparingInt(StrayName::distance))
                        .orElseThrow())
                .sorted(Comparator.comparingInt(StrayName::distance))
                .toList();
        return new StrayRows(table, names.size(), listed);
    }

    /** Levenshtein's distance, whatever the case, the folder and the file's extension. */
    private static int distance(String name, String instance) {
        String from = comparable(InstanceRows.fileName(name));
        String to = comparable(instance);
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < to.length(); j++) {
                int changed = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(changed, 1 + Math.min(diagonal, row[j]));
            }
        }
        return row[to.length()];
    }

    private static String comparable(String name) {
        return name.substring(0, Math.min(name.length(), COMPARED_LETTERS)).toLowerCase(Locale.ROOT);
    }

    /** The first names, each with the nearest instance. */
    public String examples() {
        return listed.stream().limit(MOST_SAID).map(StrayName::toString).collect(Collectors.joining(", "))
                + (count > MOST_SAID ? " and " + (count - MOST_SAID) + " more" : "");
    }

    public String sentence() {
        return Messages.count(count, "name") + " in " + table + (count == 1 ? " matches" : " match") + " no instance: "
                + examples();
    }
}
