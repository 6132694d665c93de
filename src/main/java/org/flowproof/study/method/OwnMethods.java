package org.flowproof.study.method;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.flowproof.shop.BadInputException;
import org.flowproof.study.Method;
import org.flowproof.study.Method.Kind;
import org.flowproof.study.store.Hashes;

/** Turns what a user names on the command line into methods that a study can keep and later recognise. */
public final class OwnMethods {
    private static final int MAX_BYTES = 64 << 20;
    private static final Pattern WORD_PARTS = Pattern.compile("[=:\\s]");
    private static final Pattern CODE_OR_SETTINGS = Pattern.compile(
            "(?i).*\\.(py|jar|java|sh|js|mjs|rb|pl|jl|r|m|lua|xml|json|ya?ml|toml|ini|cfg|conf|properties)");

    private OwnMethods() {}

    public static Method builtIn(String name) {
        String known = org.flowproof.timefold.run.Method.named(name).name();
        return new Method(known, Kind.BUILT_IN, known, List.of(), Map.of());
    }

    public static Method solverXml(String name, Path file, List<Path> classPath) {
        Map<String, String> fingerprints = new TreeMap<>();
        for (Path entry : classPath) {
            if (!Files.exists(entry)) {
                throw new BadInputException("the class path names " + entry + ", which does not exist");
            }
            fingerprints.put(absolute(entry), Hashes.ofFiles(entry));
        }
        List<String> paths = classPath.stream().map(OwnMethods::absolute).toList();
        return new Method(name, Kind.SOLVER_XML, readText(file), paths, fingerprints);
    }

    /** Fingerprints the executables, scripts and settings that the command names; not what it may write, like a log. */
    public static Method program(String name, String command) {
        Map<String, String> fingerprints = new TreeMap<>();
        for (String word : ShellWords.split(command)) {
            fingerprint(word, fingerprints);
            WORD_PARTS.splitAsStream(word).forEach(part -> fingerprint(part, fingerprints));
        }
        return new Method(name, Kind.PROGRAM, command.strip(), List.of(absolute(Path.of(""))), fingerprints);
    }

    private static void fingerprint(String word, Map<String, String> fingerprints) {
        Path file;
        try {
            file = Path.of(word);
        } catch (InvalidPathException notAFile) {
            return;
        }
        if (Files.isRegularFile(file)
                && (Files.isExecutable(file) || CODE_OR_SETTINGS.matcher(word).matches())) {
            fingerprints.put(absolute(file), Hashes.ofFiles(file));
        }
    }

    public static List<Method> sequences(String name, Path file) {
        return SequenceTable.methodsIn(name, InstanceRows.read(file));
    }

    static void requireUnchanged(Method method) {
        method.fingerprints().forEach((path, hash) -> {
            boolean exists = Files.exists(Path.of(path));
            if (!exists || !Hashes.ofFiles(Path.of(path)).equals(hash)) {
                throw new BadInputException(path + (exists ? " has changed" : " has gone") + " since the method "
                        + method.name() + " joined the study; put it back, or start a new study");
            }
        });
    }

    private static String absolute(Path path) {
        return path.toAbsolutePath().normalize().toString();
    }

    /** UTF-8, or UTF-16 with a byte-order mark. */
    static String readText(Path file) {
        try (BOMInputStream in = BOMInputStream.builder()
                .setInputStream(Files.newInputStream(file))
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get()) {
            String charset = in.hasBOM() ? in.getBOMCharsetName() : StandardCharsets.UTF_8.name();
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new BadInputException(file + " is larger than the limit of 64 MB");
            }
            return new String(bytes, charset);
        } catch (NoSuchFileException absent) {
            throw new BadInputException("there is no file " + file, absent);
        } catch (IOException fault) {
            throw new BadInputException("cannot read " + file + ": " + fault.getMessage(), fault);
        }
    }
}
