package org.flowproof.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flowproof.instances.Reading;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Objective;

/** An instance of the benchmark. Its set is the folder that holds it, or its file if that holds several. */
public final class Entrant {
    private static final Pattern ONE_OF_SEVERAL = Pattern.compile("(.*)-(\\d{1,9})");

    final String set;
    final Instance instance;
    final Optional<ListedValue> listed;

    Entrant(String set, Instance instance, Optional<ListedValue> listed) {
        this.set = set;
        this.instance = instance;
        this.listed = listed;
    }

    public static List<Entrant> all(Reading reading) throws IOException {
        List<Entrant> entrants = new ArrayList<>();
        for (Reading.Entry entry : reading.entries()) {
            Path file = Path.of(entry.source());
            String name = entry.instance().name();
            Matcher numbered = ONE_OF_SEVERAL.matcher(name);
            boolean several =
                    numbered.matches() && !file.getFileName().toString().startsWith(name);
            entrants.add(new Entrant(
                    (several ? file : file.resolveSibling("")).toString(),
                    entry.instance(),
                    entry.instance().objective().equals(Objective.WEIGHTED_TARDINESS)
                            ? ListedValue.find(file, several ? Integer.parseInt(numbered.group(2)) : 1)
                            : ListedValue.published(entry.instance())));
        }
        return entrants;
    }
}
