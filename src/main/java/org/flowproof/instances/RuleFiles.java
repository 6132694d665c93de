package org.flowproof.instances;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowproof.instances.layout.Brackets;
import org.flowproof.instances.parse.Draft;
import org.flowproof.instances.parse.Messages;
import org.flowproof.instances.parse.ReadSettings;
import org.flowproof.instances.parse.RuleKind;
import org.flowproof.instances.parse.Text;
import org.flowproof.instances.rules.RuleSources;
import org.flowproof.instances.rules.RuleTable;
import org.flowproof.instances.sheet.CsvSheet;
import org.flowproof.instances.sheet.OfficeFile;
import org.flowproof.instances.sheet.Workbook;
import org.flowproof.instances.words.Label;
import org.flowproof.instances.words.RuleWords;
import org.flowproof.shop.BadInputException;

/** Finds the files that hold rules and no jobs, and the instances that each goes with. */
final class RuleFiles {
    private static final int SIBLINGS_SEEN = 5000;

    private RuleFiles() {}

    /** Its tables, as far as the first that holds no rule. */
    static List<RuleTable> tablesIfAny(InputFile file, ReadSettings settings) {
        List<RuleTable> seen = new ArrayList<>();
        try {
            for (Iterator<RuleTable> all = tables(file, settings).iterator(); all.hasNext(); ) {
                seen.add(all.next());
                if (seen.get(seen.size() - 1).kind().isEmpty()) {
                    break;
                }
            }
            return seen;
        } catch (BadInputException noTable) {
            return List.of();
        }
    }

    static boolean areRules(List<RuleTable> tables) {
        return !tables.isEmpty()
                && tables.stream().allMatch(table -> table.kind().isPresent());
    }

    static Optional<RuleTable> recognised(Workbook.Tab tab) {
        try {
            return Optional.of(new RuleTable(tab.sheet(), tab.name()))
                    .filter(table -> table.kind().isPresent());
        } catch (BadInputException noTable) {
            return Optional.empty();
        }
    }

    static BadInputException withoutJobs(RuleTable table) {
        return Messages.fault(
                table.source(),
                "it seems to hold " + table.kind().orElse(RuleKind.SETUPS).title
                        + " and no jobs, so it is no flow shop; name the file of jobs too. If it does hold processing"
                        + " times, say what a row is with --rows");
    }

    /** The tables of {@code --setups}: in a workbook those that look like set-ups, or else all. */
    private static List<RuleTable> setups(InputFile file, ReadSettings settings) {
        List<RuleTable> all = tables(file, settings).toList();
        List<RuleTable> known = all.stream()
                .filter(table -> table.kind().equals(Optional.of(RuleKind.SETUPS))
                        || Label.of(table.title()).mentionsSetups())
                .toList();
        if (all.isEmpty()) {
            throw Messages.fault(file.source, "it is empty, but --setups needs a table of set-up times");
        }
        return known.isEmpty() ? all : known;
    }

    private static Stream<RuleTable> tables(InputFile file, ReadSettings settings) {
        Stream<RuleTable> tables = OfficeFile.isOne(file.content)
                ? OfficeFile.tabs(file.source, file.content).stream()
                        .filter(tab -> !tab.hidden())
                        .map(tab -> new RuleTable(tab.sheet(), tab.name()))
                : Stream.of(new RuleTable(
                        CsvSheet.ofWords(Brackets.removed(Text.decode(file.source, file.content, settings.encoding))),
                        file.stem()));
        return tables.filter(table -> !table.isEmpty());
    }

    /** Gives each instance the rules of its workbook, of the files beside it, and of the flags. */
    static void apply(List<ParsedFile> files, List<RuleTable> forAll, ReadOptions options) {
        ReadSettings settings = options.settings();
        List<ParsedFile> shops =
                files.stream().filter(file -> !file.instances().isEmpty()).toList();
        IdentityHashMap<Draft, RuleSources> sources = new IdentityHashMap<>();
        shops.forEach(file -> file.instances().forEach(draft -> sources.put(draft, new RuleSources(draft, settings))));
        for (ParsedFile file : files) {
            for (RuleTable table : file.rules()) {
                if (shops.isEmpty()) {
                    throw withoutJobs(table);
                }
                for (ParsedFile owner : file.instances().isEmpty() ? owners(file, shops) : List.of(file)) {
                    owner.instances()
                            .forEach(draft ->
                                    Objects.requireNonNull(sources.get(draft)).add(table));
                }
            }
        }
        InputFile stated = options.setups();
        List<RuleTable> setups = stated == null ? List.of() : setups(stated, settings);
        for (ParsedFile file : shops) {
            for (Draft draft : file.instances()) {
                RuleSources own = Objects.requireNonNull(sources.get(draft));
                forAll.forEach(own::add);
                own.apply(setups);
            }
        }
    }

    /** In its folder, the files that are named most like it, as week1_jobs is like week1_setups; or else all. */
    private static List<ParsedFile> owners(ParsedFile rules, List<ParsedFile> shops) {
        List<ParsedFile> inFolder = shops.stream()
                .filter(file -> file.folder().equals(rules.folder()))
                .toList();
        List<ParsedFile> near = inFolder.isEmpty() ? shops : inFolder;
        Set<String> tag = words(rules.stem());
        List<ParsedFile> within = near.stream()
                .filter(file -> !words(file.stem()).isEmpty() && tag.containsAll(words(file.stem())))
                .toList();
        int most = within.stream()
                .mapToInt(file -> words(file.stem()).size())
                .max()
                .orElse(0);
        List<ParsedFile> named = most == tag.size()
                        || near.stream().noneMatch(file -> words(file.stem()).containsAll(tag))
                ? within.stream()
                        .filter(file -> words(file.stem()).size() == most)
                        .toList()
                : near.stream()
                        .filter(file -> words(file.stem()).containsAll(tag))
                        .toList();
        return named.isEmpty() ? near : named;
    }

    private static Set<String> words(String stem) {
        return Stream.of(RuleWords.bare(Label.ofTitle(stem)).split(" ", -1))
                .filter(word -> !word.matches("|jobs|orders|tasks"))
                .collect(Collectors.toSet());
    }

    private static boolean isNamedAfter(String stem, String file) {
        String other = file.substring(0, file.lastIndexOf('.'));
        return stem.length() > other.length()
                && stem.startsWith(other)
                && !Character.isLetterOrDigit(stem.charAt(other.length()));
    }

    /** A notice on a file beside this one whose name says that it holds its set-ups or precedences. It is not opened. */
    static Optional<String> overlooked(Path file, String stem) {
        try (Stream<Path> siblings = Files.list(file.toAbsolutePath().resolveSibling(""))) {
            List<String> names = siblings.limit(SIBLINGS_SEEN)
                    .map(path -> String.valueOf(path.getFileName()))
                    .filter(name -> name.matches("(?i).*\\.(csv|tsv|txt|xlsx)") && !file.endsWith(name))
                    .toList();
            return names.stream()
                    .filter(name -> {
                        String other = name.substring(0, name.lastIndexOf('.'));
                        Label added = Label.of(other.replace(stem, " "));
                        return (added.mentionsSetups() || added.is(RuleWords.MENTIONS_PRECEDENCE))
                                && (other.contains(stem) || !Label.of(stem).mentionsSetups())
                                && words(stem).containsAll(words(other))
                                && (other.contains(stem)
                                        || names.stream().noneMatch(third -> isNamedAfter(other, third)));
                    })
                    .min(Comparator.naturalOrder())
                    .map(name -> Messages.printable(file.resolveSibling(name) + " lies beside " + file.getFileName()
                            + " and was not read; if it holds rules for these jobs, name it too"));
        } catch (IOException | UncheckedIOException unlisted) {
            return Optional.empty();
        }
    }
}
