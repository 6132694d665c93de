package org.flowproof.cli.study;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flowproof.shop.BadInputException;
import org.flowproof.study.method.OwnMethods;
import org.flowproof.study.model.MethodSpec;
import picocli.CommandLine.Option;

/** The flags that bring in a user's own solver configs and programs. */
final class MethodOptions {
    private static final Pattern NAMED = Pattern.compile("([^\\s=/]+)=(.*)", Pattern.DOTALL);

    @Option(names = "--solver", paramLabel = "[NAME=]FILE", description = "Your Timefold solver XML. Repeatable.")
    private List<String> solvers = new ArrayList<>();

    @Option(
            names = {"--classpath", "--jar"},
            paramLabel = "JAR",
            description = "Jars or folders with the classes that your solver XML names.")
    private List<String> classPath = new ArrayList<>();

    @Option(
            names = "--program",
            paramLabel = "[NAME=]COMMAND",
            description = "Your program, which prints a sequence. Its command may hold {instance}, {csv}, {reldue},"
                    + " {seed}, {time}, {millis}, {moves} and {objective}; with none,  '{instance} {seed} {time}' is added."
                    + " Repeatable.")
    private List<String> programs = new ArrayList<>();

    /** The listed methods, which are built-in names or XML and CSV files, and then those of the flags. */
    List<MethodSpec> methods(List<String> listed, List<String> sequenceFiles) {
        List<MethodSpec> methods = new ArrayList<>();
        for (String entry : listed) {
            String lower = entry.strip().toLowerCase(Locale.ROOT);
            if (lower.endsWith(".xml")) {
                methods.add(solver(entry.strip()));
            } else if (lower.endsWith(".csv")) {
                methods.addAll(sequences(entry.strip()));
            } else {
                methods.add(OwnMethods.builtIn(entry.strip()));
            }
        }
        solvers.forEach(entry -> methods.add(solver(entry)));
        programs.forEach(entry -> methods.add(program(entry)));
        sequenceFiles.forEach(entry -> methods.addAll(sequences(entry)));
        if (!classPath.isEmpty() && methods.stream().noneMatch(method -> method.kind() == MethodSpec.Kind.SOLVER_XML)) {
            throw new BadInputException("--classpath is for a solver XML, and none is given; add --solver FILE");
        }
        return methods;
    }

    private MethodSpec solver(String entry) {
        List<Path> jars = classPath.stream()
                .flatMap(Pattern.compile(File.pathSeparator)::splitAsStream)
                .filter(path -> !path.isEmpty())
                .map(Path::of)
                .toList();
        return OwnMethods.solverXml(nameOf(entry, valueOf(entry)), Path.of(valueOf(entry)), jars);
    }

    private static List<MethodSpec> sequences(String entry) {
        return OwnMethods.sequences(nameOf(entry, valueOf(entry)), Path.of(valueOf(entry)));
    }

    private static MethodSpec program(String entry) {
        return OwnMethods.program(nameOf(entry, "program"), valueOf(entry));
    }

    private static String valueOf(String entry) {
        Matcher named = NAMED.matcher(entry);
        return named.matches() ? named.group(2) : entry;
    }

    private static String nameOf(String entry, String file) {
        Matcher named = NAMED.matcher(entry);
        return named.matches() ? named.group(1) : DefaultFolders.nameOf(Path.of(file), "own");
    }
}
