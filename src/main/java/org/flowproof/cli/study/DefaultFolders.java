package org.flowproof.cli.study;

import java.nio.file.Path;
import java.util.function.Predicate;

/** Where results go when the user names no folder. */
final class DefaultFolders {
    private static final Path ROOT = Path.of("flowproof-results");
    private static final int LONGEST_NAME = 48;

    private DefaultFolders() {}

    /** The first of NAME, NAME-2, NAME-3 and so on that will do. */
    static Path first(String name, Predicate<Path> usable) {
        Path folder = ROOT.resolve(name);
        for (int copy = 2; !usable.test(folder); copy++) {
            folder = ROOT.resolve(name + "-" + copy);
        }
        return folder;
    }

    /** A file's name without its extension, in characters that are safe everywhere. */
    static String nameOf(Path file, String fallback) {
        Path last = file.toAbsolutePath().normalize().getFileName();
        String name = (last == null ? "" : last.toString())
                .replaceFirst("(?<!\\.)\\.[A-Za-z][A-Za-z0-9]*$", "")
                .replaceAll("[^A-Za-z0-9._-]+", "-")
                .replaceAll("^[._-]+|-+$", "");
        return name.isEmpty() ? fallback : name.substring(0, Math.min(name.length(), LONGEST_NAME));
    }
}
