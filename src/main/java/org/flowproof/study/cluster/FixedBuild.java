package org.flowproof.study.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.flowproof.files.Hashes;
import org.flowproof.shop.BadInputException;

/** A copy of the application for a study's jobs, so that a later change or build of the checkout does not reach them. */
public final class FixedBuild {
    private FixedBuild() {}

    /**
     * Copies files and folders side by side into a folder of the study, unless it holds this build already.
     *
     * @return that folder
     */
    public static Path of(List<Path> parts, Path study) {
        // Java takes a colon in a jar's path for the end of it.
        Path home = study.toAbsolutePath().toString().contains(":")
                ? parts.get(0).resolveSibling("fixed-builds")
                : study.resolve("slurm/builds");
        try {
            String fingerprint = fingerprint(parts);
            Path build = home.toAbsolutePath().resolve(fingerprint);
            if (!Files.isDirectory(build)) {
                Path draft = Files.createDirectories(build.resolveSibling("draft-" + UUID.randomUUID()));
                try {
                    copy(parts, draft);
                    if (!fingerprint.equals(fingerprint(parts))) {
                        throw new IOException("it was being rebuilt; give the command again");
                    }
                    Files.move(draft, build, StandardCopyOption.ATOMIC_MOVE);
                } finally {
                    FileUtils.deleteQuietly(draft.toFile());
                }
            }
            return build;
        } catch (IOException | UncheckedIOException fault) {
            throw new BadInputException("cannot copy Flowproof's build to " + home + ": " + fault.getMessage(), fault);
        }
    }

    private static void copy(List<Path> parts, Path folder) throws IOException {
        for (Path part : parts) {
            for (Path file : filesIn(part)) {
                Path copy = folder.resolve(part.resolveSibling("").relativize(file));
                Files.createDirectories(copy.resolveSibling(""));
                Files.copy(file, copy);
            }
        }
    }

    private static String fingerprint(List<Path> parts) throws IOException {
        StringBuilder listing = new StringBuilder();
        for (Path part : parts) {
            for (Path file : filesIn(part)) {
                listing.append(file + " " + Files.size(file) + " " + Files.getLastModifiedTime(file) + "\n");
            }
        }
        return Hashes.ofText(listing.toString()).substring(0, 12);
    }

    private static List<Path> filesIn(Path part) throws IOException {
        try (Stream<Path> tree = Files.walk(part)) {
            return tree.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
