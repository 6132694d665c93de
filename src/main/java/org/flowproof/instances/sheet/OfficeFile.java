package org.flowproof.instances.sheet;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.flowproof.instances.parse.NotAnInstanceException;
import org.flowproof.shop.BadInputException;

/** Tells workbooks by their first bytes. It uses nothing of POI, so that text files read without that library. */
public final class OfficeFile {

    private OfficeFile() {}

    /** Whether the content is a zip file, or the container of old and encrypted Office files. */
    public static boolean isOne(byte[] content) {
        return startsWith(content, "PK\3\4") || isLegacy(content);
    }

    private static boolean isLegacy(byte[] content) {
        return startsWith(content, "\320\317\21\340");
    }

    private static boolean startsWith(byte[] content, String signature) {
        return new String(content, 0, Math.min(content.length, 4), StandardCharsets.ISO_8859_1).equals(signature);
    }

    public static List<Workbook.Tab> tabs(String source, byte[] content) {
        if (isLegacy(content)) {
            throw new NotAnInstanceException(
                    source + ": this is an old xls file or has a password; save it as plain xlsx or CSV");
        }
        if (!isOne(content)) {
            throw new NotAnInstanceException(source + ": this is not an xlsx workbook");
        }
        try {
            return Workbook.tabs(source, content);
        } catch (NoClassDefFoundError absent) {
            throw new BadInputException(
                    source + ": reading a workbook needs org.apache.poi:poi-ooxml on the class path", absent);
        }
    }
}
