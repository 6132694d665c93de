package org.flowproof.files;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Replaces a text file in one step, so that a reader, a crash or a full disk meets the old content or the new. */
public final class WholeFile {
    /** Writes the content. If it throws, the old file stays. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private WholeFile() {}

    /** Drafts the file beside itself. The message of a failure names the file. */
    public static void write(Path file, Content content) {
        try {
            write(file, file.toAbsolutePath().resolveSibling(""), content);
        } catch (IOException fault) {
            throw new UncheckedIOException(new IOException(file + ": " + fault.getMessage(), fault));
        }
    }

    /** The text waits in {@code drafts}, a folder on the same file system, under a name that no other writer has. */
    public static void write(Path file, Path drafts, Content content) throws IOException {
        Path draft = drafts.resolve("." + file.getFileName() + "." + UUID.randomUUID() + ".tmp");
        try {
            Files.createDirectories(drafts);
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            try (FileOutputStream bytes = new FileOutputStream(draft.toFile());
                    Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))) {
                content.writeTo(out);
                out.flush();
                bytes.getFD().sync();
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            draft.toFile().delete();
        }
    }
}
