package org.flowproof.exact.engine.shared;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowproof.files.Hashes;
import org.flowproof.files.WholeFile;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Job;
import org.flowproof.shop.Objective;
import org.flowproof.shop.Schedule;

/** The file in which an unfinished proof waits. {@code docs/engine.md} gives its format. */
public final class Checkpoint implements ProofStore {
    /** The best schedule, the nodes so far, and the regions that may still hold a better one, as an engine's numbers. */
    public record Saved(Schedule schedule, long nodes, List<long[]> open) {}

    /** A row of {@link Saved#open} that starts with this names a group of jobs. The regions after it are that group's. */
    public static final long GROUP = -1;

    private static final String MAGIC = "flowproof-checkpoint ";
    private static final int NEWEST_VERSION = 2;

    private final Path file;
    private final Instance instance;
    private final String subject;
    private final String header;

    public Checkpoint(Path file, Instance instance, int part, int parts, int splitVersion, List<Integer> pinnedStart) {
        this.file = file;
        this.instance = instance;
        MessageDigest digest = Hashes.sha256();
        for (Job job : instance.jobs()) {
            ByteBuffer numbers = ByteBuffer.allocate(Long.BYTES * (job.machines() + 4));
            numbers.asLongBuffer()
                    .put(job.machines())
                    .put(job.times())
                    .put(job.due())
                    .put(job.weight())
                    .put(job.release());
            digest.update(numbers);
        }
        int deal = parts == 1 ? 0 : splitVersion;
        // Version 1 knows neither of these, and its readers must refuse such a file.
        String terms = instance.objective().equals(Objective.WEIGHTED_TARDINESS) && pinnedStart.isEmpty()
                ? ""
                : " " + instance.objective()
                        + pinnedStart.stream().map(job -> " " + job).collect(Collectors.joining());
        header = MAGIC + (terms.isEmpty() && deal <= 1 ? 1 : NEWEST_VERSION) + "\n";
        subject = "proof " + HexFormat.of().formatHex(digest.digest()) + " " + part + " " + parts + " " + deal + terms;
    }

    /** Empty if there is no file or it is damaged. A file that is somebody else's is refused, so it is never replaced. */
    @Override
    public Optional<Saved> load() {
        String text = read();
        int end = text.lastIndexOf("end ");
        if (end < 0 || !text.equals(sealed(text.substring(0, end)))) {
            return Optional.empty();
        }
        List<String> lines = text.substring(header.length(), end).lines().toList();
        if (!lines.get(0).equals(subject)) {
            throw new BadInputException(
                    file + " is the checkpoint of another instance, objective or part; name another file");
        }
        int[] order =
                Arrays.stream(numbers(lines.get(1))).mapToInt(Math::toIntExact).toArray();
        List<long[]> open = lines.stream()
                .skip(3)
                .map(line -> numbers(line.replace("group", "region " + GROUP)))
                .toList();
        return Optional.of(new Saved(Schedule.of(instance, order), numbers(lines.get(2))[0], open));
    }

    private String read() {
        if (!Files.exists(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(header.length()), ISO_8859_1);
            if (IntStream.rangeClosed(1, NEWEST_VERSION)
                    .noneMatch(version -> (MAGIC + version + "\n").startsWith(start))) {
                throw new BadInputException(file
                        + (start.startsWith(MAGIC) ? " is a checkpoint of a newer Flowproof" : " is not a checkpoint")
                        + "; name another file");
            }
            return start + new String(in.readAllBytes(), ISO_8859_1);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private static long[] numbers(String line) {
        return Arrays.stream(line.split(" ", -1))
                .skip(1)
                .mapToLong(Long::parseLong)
                .toArray();
    }

    /** Replaces the file in one step, so a crash or a full disk leaves the old one whole. */
    @Override
    public void save(Saved saved) {
        boolean grouped = saved.open.stream().anyMatch(row -> row[0] == GROUP);
        StringBuilder text = new StringBuilder(grouped ? MAGIC + NEWEST_VERSION + "\n" : header)
                .append(subject)
                .append("\norder");
        for (int job : saved.schedule.order()) {
            text.append(' ').append(job);
        }
        text.append("\nnodes ").append(saved.nodes).append('\n');
        for (long[] region : saved.open) {
            text.append(region[0] == GROUP ? "group" : "region " + region[0]);
            for (int i = 1; i < region.length; i++) {
                text.append(' ').append(region[i]);
            }
            text.append('\n');
        }
        WholeFile.write(file, out -> out.write(sealed(text.toString())));
    }

    @Override
    public void delete() {
        try {
            Files.deleteIfExists(file);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private static String sealed(String body) {
        return body + "end " + Hashes.ofText(body) + "\n";
    }
}
