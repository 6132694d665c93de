package org.flowproof.instances;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flowproof.instances.parse.Messages;

/** Lists the files under a folder that may be instances, with 2.txt before 10.txt. */
final class Folders {
    /** A README may quote a whole instance as an example, so prose goes by its name. ~$ marks Excel's lock files. */
    private static final Pattern OTHER = Pattern.compile(
            "(?i)(\\.|~\\$|__MACOSX).*|(read_?me|licen[cs]e|copying)(\\..*)?|.*\\.(md|rst|html?|pdf|tex|bib|py|sh|java)");

    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private final List<Path> files = new ArrayList<>();
    private final Set<Path> visited = new HashSet<>();
    private final List<String> notices;

    private Folders(List<String> notices) {
        this.notices = notices;
    }

    static List<Path> files(Path folder, List<String> notices) {
        Folders walk = new Folders(notices);
        walk.visit(folder);
        return walk.files;
    }

    private void visit(Path folder) {
        List<Path> children;
        try (Stream<Path> listing = Files.list(folder)) {
            if (!visited.add(folder.toRealPath())) {
                return;
            }
            children = listing.sorted(Comparator.comparing(Folders::sortKey).thenComparing(Comparator.naturalOrder()))
                    .toList();
        } catch (IOException fault) {
            throw InputFile.unreadable(folder, fault);
        } catch (UncheckedIOException fault) {
            throw InputFile.unreadable(folder, new IOException(fault.getMessage(), fault));
        }
        for (Path child : children) {
            if (OTHER.matcher(String.valueOf(child.getFileName())).matches()) {
                notices.add(Messages.printable("passed over " + child + ": by its name it is not an instance"));
            } else if (child.endsWith("flowproof-results") || Files.exists(child.resolve(".flowproof-lock"))) {
                notices.add(Messages.printable("passed over " + child + ": it holds Flowproof's own results"));
            } else if (Files.isDirectory(child)) {
                visit(child);
            } else if (Files.isRegularFile(child)) {
                files.add(child);
            } else {
                notices.add(Messages.printable("passed over " + child + ": not a regular file"));
            }
        }
    }

    private static String sortKey(Path path) {
        return DIGITS.matcher(String.valueOf(path.getFileName()))
                .replaceAll(number -> "0".repeat(Math.max(0, 20 - number.group().length())) + number.group());
    }
}
