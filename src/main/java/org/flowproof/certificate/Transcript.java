package org.flowproof.certificate;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPOutputStream;

/** A part of a certificate, compressed as it is written. Such parts in a row are one gzip file. */
final class Transcript implements AutoCloseable {
    private static final int LINE = 100;

    private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
    private final StringBuilder waiting = new StringBuilder();
    private final GZIPOutputStream gzip;
    private int column;

    /** Higher levels take five times as long, for files that are 2% smaller. */
    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out, 1 << 13);
            def.setLevel(4);
        }
    }

    Transcript() throws IOException {
        gzip = new QuickGzip(packed);
    }

    static byte[] of(String text) throws IOException {
        try (Transcript transcript = new Transcript()) {
            transcript.line(text);
            return transcript.finish();
        }
    }

    void line(String text) {
        endLine();
        waiting.append(text).append('\n');
    }

    void endLine() {
        waiting.append(column > 0 ? "\n" : "");
        column = 0;
    }

    void number(long value) throws IOException {
        if (column == LINE) {
            endLine();
        }
        waiting.append(column++ > 0 ? " " : "").append(value);
        if (waiting.length() > 1 << 16) {
            flush();
        }
    }

    private void flush() throws IOException {
        gzip.write(waiting.toString().getBytes(StandardCharsets.US_ASCII));
        waiting.setLength(0);
    }

    long size() {
        return packed.size();
    }

    byte[] finish() throws IOException {
        endLine();
        flush();
        gzip.finish();
        return packed.toByteArray();
    }

    @Override
    public void close() throws IOException {
        gzip.close();
    }
}
