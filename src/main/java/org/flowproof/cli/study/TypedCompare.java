package org.flowproof.cli.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.flowproof.study.StudyPlan;
import org.flowproof.study.StudyRunner;
import org.flowproof.study.method.ShellWords;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes a {@code compare} command out again, for a shell. */
final class TypedCompare {

    /** Flags that say where or when the work is done. The command that repeats a study leaves them out. */
    private static final Set<String> INCIDENTAL = Set.of("--out", "--shard", "--retry-failed", "--cache");

    private static final Set<String> OWN_METHODS = Set.of("--solver", "--program", "--sequences");

    private final List<Path> paths;
    private final Set<OptionSpec> options;

    TypedCompare(List<Path> paths, CommandSpec spec) {
        this.paths = paths;
        options = spec.commandLine().getParseResult().matchedOptionsSet();
    }

    /** The command that makes the same study anywhere. */
    String repeating() {
        return ShellWords.join(words(flag -> INCIDENTAL.contains(flag) || flag.startsWith("--slurm"), Map.of()));
    }

    /**
     * If only changed methods keep the plan out of the folder, says so, and gives the command that adds them to that
     * study under new names.
     */
    Optional<String> besideOldVersions(Path folder, StudyPlan plan, List<MethodArgument> arguments) {
        List<String> changed = StudyRunner.changedMethods(folder, plan, MethodArgument.methodsOf(arguments));
        if (changed.isEmpty()
                || arguments.stream()
                        .anyMatch(one -> one.bringsAnyOf(changed) && one.value().isEmpty())) {
            return Optional.empty();
        }
        Set<String> taken = arguments.stream().map(MethodArgument::name).collect(Collectors.toCollection(HashSet::new));
        Map<String, String> renamed = new HashMap<>();
        for (MethodArgument argument : arguments) {
            for (int version = 2; argument.bringsAnyOf(changed) && !renamed.containsKey(argument.typed()); version++) {
                MethodArgument next = argument.asVersion(version);
                if (taken.add(next.name())
                        && StudyRunner.changedMethods(folder, plan, next.methods())
                                .isEmpty()) {
                    renamed.put(argument.typed(), next.typed());
                }
            }
        }
        List<String> words = words("--out"::equals, renamed);
        words.addAll(List.of("--out", wordOf(folder)));
        return Optional.of((changed.size() == 1
                        ? "the method " + changed.get(0) + " has"
                        : "the methods " + String.join(", ", changed) + " have")
                + " changed since the runs in " + folder + ", which are kept. To compare old with new, run:"
                + System.lineSeparator() + "  " + ShellWords.join(words));
    }

    private List<String> words(Predicate<String> leftOut, Map<String, String> renamed) {
        List<String> words = new ArrayList<>(List.of("flowproof", "compare"));
        paths.forEach(path -> words.add(wordOf(path)));
        for (OptionSpec option : options) {
            String flag = option.names()[0];
            if (leftOut.test(flag)) {
                continue;
            }
            for (String value : option.originalStringValues()) {
                words.addAll(option.arity().max() == 0 ? List.of(flag) : List.of(flag, valueOf(flag, value, renamed)));
            }
        }
        return words;
    }

    private static String valueOf(String flag, String typed, Map<String, String> renamed) {
        if (flag.equals("--methods")) {
            return Arrays.stream(typed.split(",", -1))
                    .map(entry -> renamed.getOrDefault(entry.strip(), entry))
                    .collect(Collectors.joining(","));
        }
        return OWN_METHODS.contains(flag) ? renamed.getOrDefault(typed, typed) : typed;
    }

    private static String wordOf(Path path) {
        return (path.toString().startsWith("-") ? "./" : "") + path;
    }
}
