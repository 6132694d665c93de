package org.flowproof.instances.words;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flowproof.instances.parse.Role;
import org.flowproof.instances.parse.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A header cell, taken apart.
 *
 * @param text as the file has it
 * @param key its words in the form that {@link Vocabulary} matches, without the unit
 */
public record Label(String text, String key, @Nullable TimeUnit unit) {
    private static final int LONGEST = 120;

    /** As convert writes a named machine. Whatever follows the colon is a name and nothing else. */
    private static final Pattern SPELLED_OUT = Pattern.compile("(?s)M(\\d{1,6}): (.+)");

    private static final Pattern BRACKETED = Pattern.compile("[(\\[]\\s*(?:in )?([^()\\[\\]]*?)\\.?\\s*[)\\]]");

    /** A lone d, s or capital H is more likely the name of a machine than a unit. */
    private static final Pattern LAST_WORD = Pattern.compile("(?:^|[\\s_,/-]+)(?:in[ _])?(\\p{L}{2,}|h)$");

    private static final Pattern WORD_BREAK =
            Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");
    private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern UNNAMED = Pattern.compile("^unnamed [1-9]\\d*$");
    private static final Pattern SPACES = Pattern.compile(" +");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,6}");

    public static Label of(String text) {
        Matcher spelledOut = SPELLED_OUT.matcher(text);
        if (spelledOut.matches()) {
            return new Label(text, "m " + spelledOut.group(1), null);
        }
        String plain = Vocabulary.withoutAccents(text.substring(0, Math.min(text.length(), LONGEST)));
        for (Matcher part : new Matcher[] {
            BRACKETED.matcher(plain), LAST_WORD.matcher(HUMP.matcher(plain).replaceAll(" "))
        }) {
            while (part.find()) {
                TimeUnit unit = TimeUnit.named(part.group(1)).orElse(null);
                if (unit != null) {
                    String key = key(part.replaceAll(
                            found -> TimeUnit.named(found.group(1)).isPresent() ? " " : "$0"));
                    return new Label(text, key.isEmpty() ? "time" : key, unit);
                }
            }
        }
        String key = key(plain);
        return new Label(
                text,
                key.isEmpty() && text.contains("#") ? "#" : UNNAMED.matcher(key).replaceFirst(""),
                null);
    }

    /** For the name of a sheet or a file, in which a word such as Hours is no unit. */
    public static Label ofTitle(String text) {
        return new Label(
                text, key(Vocabulary.withoutAccents(text.substring(0, Math.min(text.length(), LONGEST)))), null);
    }

    private static String key(String text) {
        return SPACES.matcher(WORD_BREAK.matcher(text).replaceAll(" ").strip())
                .replaceAll(" ")
                .toLowerCase(Locale.ROOT);
    }

    public boolean is(Pattern words) {
        return words.matcher(key).matches();
    }

    public boolean isBlank() {
        return key.isEmpty();
    }

    public boolean isUnitOnly() {
        return unit != null
                && key.equals("time")
                && !text.toLowerCase(Locale.ROOT).contains("time");
    }

    /** The role that the words give, if any. */
    public @Nullable Role role() {
        if (jobRank() >= 0) {
            return Role.JOB;
        }
        if (is(Vocabulary.DUE)) {
            return Role.DUE;
        }
        if (is(Vocabulary.WEIGHT)) {
            return Role.WEIGHT;
        }
        if (is(Vocabulary.RELEASE)) {
            return Role.RELEASE;
        }
        if (is(Vocabulary.MACHINE)) {
            return Role.MACHINE;
        }
        if (is(Vocabulary.STEP)) {
            return Role.STEP;
        }
        return is(Vocabulary.TIME) || isMachine() ? Role.TIME : null;
    }

    /** From 0 for the surest name of a job column; -1 for none. */
    public int jobRank() {
        return IntStream.range(0, Vocabulary.JOB.size())
                .filter(rank -> is(Vocabulary.JOB.get(rank)))
                .findFirst()
                .orElse(-1);
    }

    /** Whether it names one machine, in words that leave no doubt. */
    public boolean isMachine() {
        return (is(Vocabulary.NUMBERED_MACHINE) || is(Vocabulary.NAMED_MACHINE))
                && topic() == null
                && !is(Vocabulary.TIME)
                && !is(Vocabulary.ROUTE)
                && !is(Vocabulary.MACHINE);
    }

    /** What it mentions that is no machine's work, if anything. */
    public @Nullable Topic topic() {
        return Topic.mentionedIn(key);
    }

    /** Whether its {@link #topic} is that of set-ups, which comes before all others. */
    public boolean mentionsSetups() {
        return Topic.SETUP.isIn(key);
    }

    /** The first number in it, or -1. */
    public int number() {
        Matcher number = NUMBER.matcher(key);
        return number.find() ? Integer.parseInt(number.group()) : -1;
    }

    /** The key without its numbers. */
    public String stem() {
        return NUMBER.matcher(key).replaceAll("");
    }

    public String machineName() {
        Matcher spelledOut = SPELLED_OUT.matcher(text);
        return spelledOut.matches() ? spelledOut.group(2) : text.replaceFirst("(?<=.):$", "");
    }
}
