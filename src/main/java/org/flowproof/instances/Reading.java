package org.flowproof.instances;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.flowproof.instances.parse.Messages;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.Instance;

/**
 * The instances that were read, with an account of how.
 *
 * @param notices the files that were passed over, and why
 */
public record Reading(List<Entry> entries, List<String> notices) {
    /**
     * One instance.
     *
     * @param source the file, and in a workbook the sheet
     * @param description the format, the size, and which column became what
     * @param notices what was assumed or left out
     */
    public record Entry(Instance instance, String source, Format format, String description, List<String> notices) {
        /** Copies the notices. */
        public Entry {
            notices = List.copyOf(notices);
        }
    }

    /** Copies the lists. */
    public Reading {
        entries = List.copyOf(entries);
        notices = List.copyOf(notices);
    }

    /** Each is named as its file without the extension; the third of several in wt40.txt is wt40-3. */
    public List<Instance> instances() {
        return entries.stream().map(Entry::instance).toList();
    }

    /** The instances, with ~2, ~3 and so on added to a name that an earlier one has. */
    public List<Instance> uniquelyNamed() {
        Set<String> taken = instances().stream().map(Instance::name).collect(Collectors.toCollection(HashSet::new));
        Set<String> seen = new HashSet<>();
        List<Instance> result = new ArrayList<>();
        for (Instance instance : instances()) {
            int copy = 2;
            if (seen.add(instance.name())) {
                result.add(instance);
                continue;
            }
            while (!taken.add(instance.name() + "~" + copy)) {
                copy++;
            }
            result.add(instance.withName(instance.name() + "~" + copy));
        }
        return List.copyOf(result);
    }

    /** The only instance, for a command that takes just one. */
    public Instance single() {
        if (entries.size() != 1) {
            throw new BadInputException("one instance is needed, but " + entries.size() + " were read ("
                    + Messages.list(instances().stream().map(Instance::name).toList())
                    + "); name one file, and pick from a file of several with --instance K");
        }
        return entries.get(0).instance();
    }

    /** Lines for the user. Like instances of one file share a line, and files with the same notice share that. */
    public List<String> report() {
        Map<List<String>, List<String>> titles = new LinkedHashMap<>();
        Map<String, List<String>> sourcesByNotice = new LinkedHashMap<>();
        for (Entry entry : entries) {
            titles.computeIfAbsent(List.of(entry.source(), entry.description()), key -> new ArrayList<>())
                    .add(entry.instance().legend().title());
            entry.notices()
                    .forEach(notice -> sourcesByNotice
                            .computeIfAbsent(notice, key -> new ArrayList<>())
                            .add(entry.source()));
        }
        List<String> lines = new ArrayList<>();
        titles.forEach((key, alike) -> lines.add("Read " + key.get(0) + ": "
                + (alike.size() > 1 ? alike.size() + " instances, each " : "") + key.get(1)
                + (alike.contains("") ? "" : "; called " + Messages.list(alike))));
        sourcesByNotice.forEach((notice, sources) -> {
            long others = sources.stream().distinct().count() - 1;
            lines.add("Notice: " + sources.get(0) + (others > 0 ? " and " + others + " more" : "") + ": " + notice);
        });
        notices.forEach(notice -> lines.add("Notice: " + notice));
        return List.copyOf(lines);
    }
}
