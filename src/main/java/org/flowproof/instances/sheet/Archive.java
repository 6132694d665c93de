package org.flowproof.instances.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.flowproof.instances.parse.Messages;
import org.flowproof.instances.parse.NotAnInstanceException;

/** A workbook's zip file, measured before anything parses it: a few kilobytes can unpack to gigabytes. */
record Archive(ZipFile zip, long unpackedBytes) {
    private static final int MOST_UNPACKED_MB = 256;
    private static final int MOST_ENTRIES = 10_000;

    /** Sheets are streamed, but the other XML parts are held in memory. */
    private static final int MOST_STRINGS_MB = 24;

    private static final int MOST_OTHER_MB = 4;

    static Archive open(String source, byte[] content) throws IOException {
        ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get();
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        long total = 0;
        for (ZipArchiveEntry entry : entries) {
            total += Math.min(Math.abs(entry.getSize()), Integer.MAX_VALUE);
            if (total > (long) MOST_UNPACKED_MB << 20 && isWorkbook(zip)) {
                throw Messages.fault(
                        source,
                        "the workbook is too large: it unpacks to more than the limit of " + MOST_UNPACKED_MB + " MB");
            }
        }
        if (!isWorkbook(zip) || entries.size() > MOST_ENTRIES) {
            throw new NotAnInstanceException(
                    source + ": this zip file is not an xlsx workbook; unpack it, or save it as xlsx or CSV");
        }
        for (ZipArchiveEntry entry : entries) {
            int limit = limitMb(entry.getName().toLowerCase(Locale.ROOT));
            if (entry.getSize() > (long) limit << 20) {
                throw Messages.fault(
                        source,
                        "the workbook is too large: its part " + Messages.quote(entry.getName())
                                + " unpacks to more than the limit of " + limit + " MB; save the table as CSV");
            }
            requireDeclaredSize(source, zip, entry);
        }
        if (isStrict(zip)) {
            throw Messages.fault(
                    source,
                    "this is a Strict Open XML workbook; save it as an ordinary Excel workbook (xlsx) or as CSV");
        }
        return new Archive(zip, total);
    }

    private static boolean isStrict(ZipFile zip) throws IOException {
        ZipArchiveEntry relations = zip.getEntry("_rels/.rels");
        if (relations == null) {
            return false;
        }
        try (InputStream in = zip.getInputStream(relations)) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)
                    .contains("purl.oclc.org/ooxml/officeDocument/relationships/officeDocument");
        }
    }

    private static boolean isWorkbook(ZipFile zip) {
        return zip.getEntry("xl/workbook.xml") != null || zip.getEntry("xl/_rels/workbook.xml.rels") != null;
    }

    private static int limitMb(String name) {
        if (name.contains("sharedstrings") || name.endsWith("styles.xml")) {
            return MOST_STRINGS_MB;
        }
        boolean held = name.endsWith(".rels")
                || name.endsWith("workbook.xml")
                || name.startsWith("docprops/")
                || name.startsWith("[");
        return held ? MOST_OTHER_MB : MOST_UNPACKED_MB;
    }

    private static void requireDeclaredSize(String source, ZipFile zip, ZipArchiveEntry entry) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] buffer = new byte[1 << 16];
            long size = 0;
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                size += count;
                if (size > entry.getSize()) {
                    throw Messages.fault(
                            source,
                            "the workbook is damaged or too large: its part " + Messages.quote(entry.getName())
                                    + " unpacks to more than its declared size");
                }
            }
        }
    }
}
