package org.flowproof.instances.words;

import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flowproof.instances.parse.Role;
import org.jspecify.annotations.Nullable;

/** The words of headers. Each pattern matches a header in lower case, without accents, its words one space apart. */
public final class Vocabulary {
    private static final Pattern MARK = Pattern.compile("\\p{M}");

    private static final String ID = "( ?(id|name|no|nr|num|number|code|ref|index|idx))?";
    private static final String SUBSCRIPT = "( ?[ij])?";

    /** Best first: of several such columns the first that matches names the jobs. */
    static final List<Pattern> JOB = Stream.of(
                    "jobs?" + ID + "|j|jobs? machines?|" + Lexicon.JOB,
                    "(work ?order|order|wo|task)" + ID + "|(batch|lot) ?(id|no|nr|number)|" + Lexicon.ORDER,
                    "id",
                    "name|" + Lexicon.NAME,
                    "(part|product|item|sku|article)" + ID + "|" + Lexicon.PRODUCT,
                    "no|nr|num|number|#|" + Lexicon.ROW_NUMBER,
                    "index|idx|level 0|unnamed 0( \\d)?")
            .map(Vocabulary::words)
            .toList();

    public static final Pattern DUE =
            words("((job|order|d|date|time|day) )?(due|dead ?line)s?( ?(date|time|by|at|on|in))?s?( d)?" + SUBSCRIPT
                    + "|d dates?|dd?" + SUBSCRIPT
                    + "|delivery date|" + Lexicon.DUE);
    public static final Pattern WEIGHT =
            words("((job|order|tardiness|priority|penalty|w) )?(weights?|priority|prio|importance)( w)?" + SUBSCRIPT
                    + "|wt?" + SUBSCRIPT + "|" + Lexicon.WEIGHT);
    public static final Pattern RELEASE =
            words("((job|order|r) )?(released?|ready|arrival|available|earliest start)( ?(date|time|at|from))?s?( r)?"
                    + SUBSCRIPT + "|rel|r dates?|r" + SUBSCRIPT + "|" + Lexicon.RELEASE);

    /** A processing time that names no machine. */
    public static final Pattern TIME = words(
            "((job|p|processing|process|proc|op|operation|task|run|machine|cycle|work|service|execution|burst) ?)?(times?|durations?)( p)?"
                    + SUBSCRIPT + "|processing|dur|(p|pt|t)( ?[ij]){0,2}|" + Lexicon.PROCESSING_TIME);

    public static final Pattern MACHINE = words(
            "(machines?|resource|work ?cent(er|re)|(work ?)?station|mc?)" + ID + "|machines? jobs?|" + Lexicon.MACHINE);

    /** In the long form, the order of operations; or, with no machine column, the machine. */
    public static final Pattern STEP =
            words("(stage|step|operation|op|process|sequence|seq|position|pos|(op|operation|step) (order|seq|sequence))"
                    + ID);

    private static final String STATION =
            "m|mc|mach|machine|stage|station|st|ws|op|operation|step|м|" + Lexicon.MACHINE;
    private static final String TIME_WORD = "p|pt|t|s|j|i|time|times|proc|process|processing|duration|on|at|of";

    /** M1, p_machine1, st_1, Stage 2 (weld), 3. Paint, or a bare number. */
    public static final Pattern NUMBERED_MACHINE = words("((" + STATION + "|" + TIME_WORD
            + "|p ?j|p ?m) ){0,6}\\d{1,6}( (" + TIME_WORD + ")){0,3}" + "|((" + STATION + ") )?\\d{1,6} \\D+");

    public static final Pattern NAMED_MACHINE = words("(machine|stage|station) \\D+");
    public static final Pattern MACHINE_AT_STEP = words("(m|mc|machine) \\d+");
    public static final Pattern SURELY_MACHINE = words("(m|mc|machine|stage|station) \\w+");
    public static final Pattern SURELY_JOB = words("(j|job|order) \\w+");
    public static final Pattern ROUTE =
            words("route|routing|machines? (order|sequence|route)|(operation|process) (route|routing)");
    public static final Pattern INSTANCE = words("(file|instance|problem|dataset|benchmark)s?" + ID);
    public static final Pattern OUTCOME = words("(start|end|finish|completion|tardiness)( time)?");
    public static final Pattern SUMMARY = words(
            "(grand |sub ?)?totals?( \\D+)?|sum|average|avg|mean|summe|gesamt|totale|somme|suma|итого|всего|合计|合計");

    /** "Total hours" is a summary and "Total Oil" a customer. */
    public static final Pattern TOTAL_OF_SOMETHING = words("totals? .*");

    public static final Pattern MENTIONS_TIME =
            words("(.* )?(time|duration|" + Lexicon.TIME + "|\\S+(zeit|dauer|tijd))( .*)?");

    /** Kinds of work, which speak for a machine. */
    public static final Pattern TRADE =
            words("(.* )?((" + Lexicon.any("""
            cut, saw, drill, mill, turn, lathe, grind, weld, bend, punch, press, stamp, paint, coat, polish, sand, sew, stitch,
            iron, dye, dry, wash, clean, rinse, mix, bak, bake, cook, cool, heat, oven, kiln, furnace, cure, curing, cast, forge,
            forging, mou?ld, print, bind, fold, glue, gluing, laminating, solder, assembly, assemble, assembling, pack, packaging,
            test, inspect, inspection, machining, finishing, plating, laser, cnc, fill, label""") + ")(s|[a-z]?ing|[a-z]?er)?|(" + Lexicon.TRADE + ")\\S*)( .*)?");

    /** In a file of numbers, the caption of a value or a sequence that some method found. */
    public static final Pattern ANSWER = words(
            "(.* )?(opt|optimum|optimal|best|solution|answer|result|output|heuristic|neh"
                    + "|schr|schrpmtn|carl|makespan|c ?max|objective|sequence|permutation|order|bound|[ul]b|lösung|wynik)( .*)?");

    public static final Pattern PRIORITY = words("prio.*|rank.*|rang|" + Lexicon.PRIORITY);
    public static final Pattern WHOLE_WORD = words("\\D{3,}|\\p{IsHan}{2}");
    public static final Pattern NUMBER_OR_LETTER = words("\\d+|.");

    /** Matches a row's first text as it was typed. */
    public static final Pattern PROSE =
            Pattern.compile("(?is)[#*(].*|(notes?|source|comments?|remarks?|legend|key|end)\\b.*|.*:.*|.*\\.");

    /** Columns that hold no times even when some of their cells are numbers. */
    public static final Pattern REMARK = words("(notes?|comments?|remarks?|description|(customer|client)" + ID
            + "|status|owner|colou?r|category|kunde|cliente|klant|klient|bemerkung(en)?|uwagi)");

    private Vocabulary() {}

    /** The role of a word for job data that has one letter wrong, missing or added, or letters swapped. */
    public static @Nullable Role misspelt(String key) {
        String typed = key.replace(" ", "");
        return Stream.of("weight", "duedate", "deadline", "priority", "release", "releasedate", "quantity")
                .filter(word -> typed.startsWith(word.substring(0, 1))
                        && lettersMissing(typed, word) <= 1
                        && lettersMissing(word, typed) <= 1)
                .findFirst()
                .map(word -> Objects.requireNonNullElse(Label.of(word).role(), Role.IGNORE))
                .orElse(null);
    }

    private static long lettersMissing(String from, String word) {
        return word.chars()
                .distinct()
                .mapToLong(letter -> Math.max(0, count(word, letter) - count(from, letter)))
                .sum();
    }

    private static long count(String word, int letter) {
        return word.chars().filter(c -> c == letter).count();
    }

    static String withoutAccents(String text) {
        return MARK.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    }

    static Pattern words(String regex) {
        return Pattern.compile(withoutAccents(regex));
    }
}
