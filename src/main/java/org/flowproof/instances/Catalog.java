package org.flowproof.instances;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.flowproof.shop.Instance;

/** The instances under benchmarks/instances, which the build puts on the class path. */
public final class Catalog {
    private static final String ROOT = "/benchmarks/instances/";

    /**
     * One shipped instance.
     *
     * @param id the suite, a slash and the name
     */
    public record Entry(String id, String suite, String name, int jobs, int machines) {
        public Reading read() {
            return new InstanceReader().read(id + ".txt", resource(id + ".txt"));
        }

        public Instance instance() {
            return read().single();
        }
    }

    private Catalog() {}

    /** A jar's folders cannot be listed, so index.csv lists them. A test holds it to the files. */
    public static List<Entry> entries() {
        return new String(resource("index.csv"), StandardCharsets.UTF_8)
                .lines()
                .skip(1)
                .map(Catalog::entry)
                .toList();
    }

    public static Optional<Entry> find(String id) {
        return entries().stream().filter(entry -> entry.id().equals(id)).findFirst();
    }

    private static Entry entry(String line) {
        String[] cells = line.split("[/,]", -1);
        return new Entry(
                cells[0] + "/" + cells[1], cells[0], cells[1], Integer.parseInt(cells[2]), Integer.parseInt(cells[3]));
    }

    private static byte[] resource(String path) {
        try (InputStream in = Catalog.class.getResourceAsStream(ROOT + path)) {
            return Objects.requireNonNull(in, () -> ROOT + path + " is not on the class path")
                    .readAllBytes();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
