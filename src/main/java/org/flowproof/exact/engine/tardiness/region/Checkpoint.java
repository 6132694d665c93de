package org.flowproof.exact.engine.tardiness.region;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.flowproof.files.Hashes;
import org.flowproof.files.WholeFile;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Job;
import org.flowproof.shop.Schedule;

/** The file in which an unfinished proof waits. {@code docs/engine.md} gives its format. */
public final class Checkpoint {
    /** The best schedule, the nodes so far, and the regions that may still hold a better schedule. */
    public record Saved(Schedule schedule, long nodes, List<Region> open) {}

    private static final String MAGIC = "flowproof-checkpoint ";
    private static final String HEADER = MAGIC + "1\n";

    private final Path file;
    private final Instance instance;
    private final String subject;

    public Checkpoint(Path file, Instance instance, int part, int parts, int splitVersion) {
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
        subject = "proof " + HexFormat.of().formatHex(digest.digest()) + " " + part + " " + parts + " " + deal;
    }

    /** Empty if there is no file or it is damaged. A file that is somebody else's is refused, so it is never replaced. */
    public Optional<Saved> load() {
        String text = read();
        int end = text.lastIndexOf("end ");
        if (end < 0 || !text.equals(sealed(text.substring(0, end)))) {
            return Optional.empty();
        }
        List<String> lines = text.substring(HEADER.length(), end).lines().toList();
        if (!lines.get(0).equals(subject)) {
            throw new BadInputException(file + " is the checkpoint of another instance or part; name another file");
        }
        int[] order =
                Arrays.stream(numbers(lines.get(1))).mapToInt(Math::toIntExact).toArray();
        List<Region> open = lines.stream().skip(3).map(Checkpoint::region).toList();
        return Optional.of(new Saved(Schedule.of(instance, order), numbers(lines.get(2))[0], open));
    }

    private String read() {
        if (!Files.exists(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(HEADER.length()), ISO_8859_1);
            if (!HEADER.startsWith(start)) {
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

    private static Region region(String line) {
        long[] numbers = numbers(line);
        List<Region.Side> sides = new ArrayList<>();
        for (int at = 1; at < numbers.length; at += 3) {
            sides.add(new Region.Side(new Region.Cut((int) numbers[at], (int) numbers[at + 1]), numbers[at + 2] == 1));
        }
        return new Region(List.copyOf(sides), numbers[0]);
    }

    /** Replaces the file in one step, so a crash or a full disk leaves the old one whole. */
    public void save(Saved saved) {
        StringBuilder text = new StringBuilder(HEADER).append(subject).append("\norder");
        for (int job : saved.schedule.order()) {
            text.append(' ').append(job);
        }
        text.append("\nnodes ").append(saved.nodes).append('\n');
        for (Region region : saved.open) {
            text.append("region ").append(region.bound());
            for (Region.Side side : region.sides()) {
                text.append(" " + side.cut().job() + " " + side.cut().count() + (side.among() ? " 1" : " 0"));
            }
            text.append('\n');
        }
        WholeFile.write(file, out -> out.write(sealed(text.toString())));
    }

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
