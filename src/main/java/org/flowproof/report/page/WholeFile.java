package org.flowproof.report.page;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Replaces a text file in one step, so that a reader sees the old content or the new and never a part. */
public final class WholeFile {
    /** Writes the content. If it throws, the old file stays. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private WholeFile() {}

    public static void write(Path file, Content content) {
        Path draft = file.toAbsolutePath().resolveSibling("." + file.getFileName() + ".tmp");
        try {
            Files.createDirectories(draft.getParent());
            try {
                try (Writer out = new BufferedWriter(
                        new OutputStreamWriter(Files.newOutputStream(draft), StandardCharsets.UTF_8))) {
                    content.writeTo(out);
                }
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(new IOException(file + ": " + e.getMessage(), e));
        }
    }
}
