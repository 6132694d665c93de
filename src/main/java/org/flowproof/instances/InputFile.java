package org.flowproof.instances;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.flowproof.instances.parse.InputLimits;
import org.flowproof.instances.parse.Messages;
import org.flowproof.instances.parse.NotAnInstanceException;
import org.flowproof.instances.parse.Text;
import org.flowproof.shop.BadInputException;

/** A file's name and content, from disk or from an upload, within the size limit. */
final class InputFile {
    /** Starts with a letter, so that the last part of tf0.1_rdd0.3 is no extension. */
    private static final Pattern EXTENSION = Pattern.compile("(?<=.)\\.[A-Za-z][A-Za-z0-9]{0,7}$");

    private static final String TOO_LARGE = "the file is too large: the limit is " + (InputLimits.BYTES >> 20) + " MB";

    final String source;
    final byte[] content;

    InputFile(String name, byte[] content) {
        this.source = Messages.printable(name);
        this.content = content;
        if (content.length > InputLimits.BYTES) {
            throw Messages.fault(source, TOO_LARGE);
        }
    }

    static InputFile load(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            if (!Files.isRegularFile(path)) {
                return new InputFile(path.toString(), in.readNBytes(InputLimits.BYTES + 1));
            }
            if (Files.size(path) > InputLimits.BYTES) {
                String message = path + ": " + TOO_LARGE;
                throw Text.isBinary(in.readNBytes(4096))
                        ? new NotAnInstanceException(message)
                        : new BadInputException(message);
            }
            return new InputFile(path.toString(), Files.readAllBytes(path));
        } catch (IOException fault) {
            throw unreadable(path, fault);
        }
    }

    static BadInputException unreadable(Path path, IOException fault) {
        String cause = fault instanceof NoSuchFileException
                ? "no such file or folder"
                : "cannot be read: "
                        + (fault instanceof AccessDeniedException ? "permission denied" : fault.getMessage());
        return new BadInputException(Messages.printable(path + ": " + cause), fault);
    }

    /** The name without folders and extension. */
    String stem() {
        String name = source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1);
        return name.isBlank() ? "instance" : EXTENSION.matcher(name).replaceFirst("");
    }
}
