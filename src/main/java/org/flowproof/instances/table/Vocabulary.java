package org.flowproof.instances.table;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words of headers. Each pattern matches a header in lower case, without accents, its words one space apart. */
final class Vocabulary {
    private static final String ID = "( ?(id|name|no|nr|num|number|code|ref|index|idx))?";
    private static final String SUBSCRIPT = "( ?[ij])?";

    /** Best first: of several such columns the first that matches names the jobs. */
    static final List<Pattern> JOB = Stream.of(
                    "jobs?" + ID + "|j|jobs? machines?|auftrag(s ?nr|snummer)?|trabajo|tâche|tarefa|работа|заказ|工件|作业",
                    "(work ?order|order|wo|task)" + ID + "|(batch|lot) ?(id|no|nr|number)|pedido|commande|ordine",
                    "id",
                    "name|nom|nombre|nome|имя|название",
                    "(part|product|item|sku|article)" + ID,
                    "no|nr|num|number|#",
                    "index|idx|level 0|unnamed 0( \\d)?")
            .map(Vocabulary::words)
            .toList();

    static final Pattern DUE = words(
            "((job|order|d) )?(due|dead ?line)s?( ?(date|time|by|at|on|in))?s?( d)?" + SUBSCRIPT
                    + "|dd?" + SUBSCRIPT
                    + "|delivery date|fällig(keit(sdatum|stermin)?)?|(liefer)?termin|frist|(date d )?échéance"
                    + "|fecha (de )?(entrega|límite)|vencimiento|plazo|prazo|scadenza|(директивный )?срок|дедлайн|交货期|交期|納期");
    static final Pattern WEIGHT =
            words("((job|order|tardiness|priority|penalty|w) )?(weights?|priority|prio|importance)( w)?" + SUBSCRIPT
                    + "|wt?" + SUBSCRIPT + "|gewicht(ung)?|priorität|poids|priorité|peso|prioridade?|вес|приоритет|权重");
    static final Pattern RELEASE =
            words("((job|order|r) )?(released?|ready|arrival|available|earliest start)( ?(date|time|at|from))?s?( r)?"
                    + SUBSCRIPT + "|r" + SUBSCRIPT + "|freigabe");

    /** A processing time that names no machine. */
    static final Pattern TIME =
            words("((job|processing|process|proc|op|operation|task|run|machine|cycle) ?)?(times?|durations?)( p)?"
                    + SUBSCRIPT + "|processing|(p|pt|t)( ?[ij]){0,2}|dauer|zeit|durée|tiempo|время|длительность");

    static final Pattern MACHINE = words("(machines?|resource|work ?cent(er|re)|(work ?)?station|mc?)" + ID
            + "|machines? jobs?|maschine|máquina|станок|машина");

    /** In the long form, the order of operations; or, with no machine column, the machine. */
    static final Pattern STEP =
            words("(stage|step|operation|op|process|sequence|seq|position|pos|(op|operation|step) (order|seq|sequence))"
                    + ID);

    private static final String STATION =
            "m|mc|mach|machine|stage|station|st|ws|op|operation|step|maschine|máquina|станок|машина|м";
    private static final String TIME_WORD = "p|pt|t|s|j|i|time|times|proc|process|processing|duration|on|at|of";

    /** M1, p_machine1, st_1, Stage 2 (weld), 3. Paint, or a bare number. */
    static final Pattern NUMBERED_MACHINE = words("((" + STATION + "|" + TIME_WORD + "|p ?j|p ?m) ){0,6}\\d{1,6}( ("
            + TIME_WORD + ")){0,3}" + "|((" + STATION + ") )?\\d{1,6} \\D+");

    static final Pattern NAMED_MACHINE = words("(machine|stage|station) \\D+");
    static final Pattern MACHINE_AT_STEP = words("(m|mc|machine) \\d+");
    static final Pattern SURELY_MACHINE = words("(m|mc|machine|stage|station) \\w+");
    static final Pattern SURELY_JOB = words("(j|job|order) \\w+");
    static final Pattern ROUTE =
            words("route|routing|machines? (order|sequence|route)|(operation|process) (route|routing)");
    static final Pattern INSTANCE = words("(file|instance|problem|dataset|benchmark)s?" + ID);
    static final Pattern OUTCOME = words("(start|end|finish|completion|tardiness)( time)?");
    static final Pattern SUMMARY = words(
            "(grand |sub ?)?totals?( \\D+)?|sum|average|avg|mean|summe|gesamt|totale|somme|suma|итого|всего|合计|合計");

    /** "Total hours" is a summary and "Total Oil" a customer. */
    static final Pattern TOTAL_OF_SOMETHING = words("totals? .*");

    static final Pattern MENTIONS_TIME = words("(.* )?(time|duration)( .*)?");
    static final Pattern PRIORITY = words("prio.*|приор.*");
    static final Pattern WHOLE_WORD = words("\\D{3,}");
    static final Pattern NUMBER_OR_LETTER = words("\\d+|.");

    /** These two match a row's first text as it was typed. */
    static final Pattern COMMENT = Pattern.compile("(?s)#(\\s.*)?|//.*");

    static final Pattern PROSE =
            Pattern.compile("(?is)[#*(].*|(notes?|source|comments?|remarks?|legend|key|end)\\b.*|.*:.*|.*\\.");

    /** Columns that hold no times even when some of their cells are numbers. */
    static final Pattern REMARK =
            words("(notes?|comments?|remarks?|description|(customer|client)" + ID + "|status|owner|colou?r|category)");

    /** A header with one of these words may well not be a machine. */
    static final Pattern DOUBTFUL =
            words("(.* )?(costs?|prices?|quantity|quantities|qty|amount|units?|pieces|pcs|count|size|volume|demand"
                    + "|batch|lot|total|sum|average|avg|mean|max|min|values?|profit|revenue|margin|penalty|fee|rate|percent|score|rank"
                    + "|set ?up|changeover|lead|wait(ing)?|delay|slack|buffer|start|end|finish time|completion|tardiness|tardy|lateness|late"
                    + "|urgency|rush|severity|deliver|needed|required|by|earliness|due|deadline|delivery|promised?|target|weight(ed)?|priority|release|dates?|year|month|week|day|shift"
                    + "|id|no|nr|number|code|type|group|family|class|length|width|height|kg|seed|best|optimum|optimal|opt|bound|ub|lb"
                    + "|makespan|cmax|objective|gap|jobs|machines|n|kosten|preis|menge|anzahl|summe|gesamt|coût|prix|quantité|costo"
                    + "|precio|cantidad|цена|стоимость|количество|итого)( .*)?");

    private Vocabulary() {}

    /** Whether it is a word for job data with one letter wrong, missing or added, or with letters swapped. */
    static boolean isMisspelt(String key) {
        String typed = key.replace(" ", "");
        return Stream.of("weight", "duedate", "deadline", "priority", "release", "releasedate", "quantity")
                .anyMatch(word -> typed.startsWith(word.substring(0, 1))
                        && lettersMissing(typed, word) <= 1
                        && lettersMissing(word, typed) <= 1);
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
        return Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    }

    private static Pattern words(String regex) {
        return Pattern.compile(withoutAccents(regex));
    }
}
