package org.flowproof.instances.words;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Proposes weights for priorities in words. It only proposes: how much more High counts than Low is the user's to say. */
public final class PriorityWords {

    /** From the least important. */
    private static final List<Pattern> LEVELS = Stream.of(
                    "very low|lowest|sehr niedrig|très basse|muy baja",
                    "low|l|minor|niedrig|gering|basse?|faible|baj[ao]|baix[ao]|bass[ao]|laag|låg|lav|matala|nisk[ia]|nízk[áý]|низк..|düşük",
                    "medium|med|m|mid|normal[ea]?|standard|mittel|moyen(ne)?|medi[ao]|normaal|gemiddeld|medel|średnia?|střední|средн..|orta",
                    "high|h|major|important|hoch|haute?|élevée?|alt[ao]|hoog|hög|høy?j?|korkea|wysok[ia]|vysok[áý]|высок..|yüksek",
                    "very high|highest|urgente?|rush|critical|sehr hoch|dringend|eilig|critique|crític[ao]|piln[ey]|срочн..?|acil")
            .map(Vocabulary::words)
            .toList();

    private PriorityWords() {}

    /** The weights 1, 2, 3 and so on in the order of importance; empty unless every word is known. */
    public static Map<String, Integer> propose(List<String> words) {
        List<Integer> levels =
                words.stream().map(PriorityWords::level).distinct().sorted().toList();
        Map<String, Integer> weights = new LinkedHashMap<>();
        if (!levels.contains(-1)) {
            words.stream()
                    .sorted(Comparator.comparingInt(PriorityWords::level).reversed())
                    .forEach(word -> weights.put(word, levels.indexOf(level(word)) + 1));
        }
        return weights;
    }

    private static int level(String word) {
        Label label = Label.of(word);
        return IntStream.range(0, LEVELS.size())
                .filter(level -> label.is(LEVELS.get(level))
                        || LEVELS.get(level)
                                .matcher(word.toLowerCase(Locale.ROOT))
                                .matches())
                .findFirst()
                .orElse(-1);
    }
}
