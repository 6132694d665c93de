package org.flowproof.instances;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.Instance;
import org.flowproof.shop.RandomInstances;
import org.junit.jupiter.api.Test;

/** Damaged input gives an instance or a clear error, and nothing else. */
class DamagedInputTest {
    private static final int SEEDS = Integer.getInteger("seeds", 5000);
    private static final Instance SHOP = RandomInstances.typical(1, 4, 2, 0.5, 0.5);
    private static final List<String> SAMPLES = List.of(
            InstanceWriter.reldue(SHOP),
            InstanceWriter.csv(SHOP),
            InstanceJson.write(SHOP),
            "3 2\n3 1 5\n2 4 2\n",
            "3\n2\n10 6 8\n3 2\n1 4\n5 2\n",
            "2\n2\n873654221\n0\n10\n3 2\n1\n6\n1 4\n",
            "number of jobs, number of machines :\n2 2 873654221 9 8\nprocessing times :\n3 1\n2 4\n".repeat(2),
            "Plan\n\n;Saw (min);Drill;Due;Notes\nA;1,5;2:30;2025-03-02;x\nB;2;4;3.3.2025;\nTotal;3,5\n\nBy: Ann\n",
            "job,step,machine,time,due\nA,1,X,3,9\nA,2,Y,2,9\nB,1,X,1,6\nB,2,Y,4,6\n",
            "job\tA\tB\nM1\t3\t1\nM2\t2\t4\ndue\t10\t6\n");
    private static final List<String> INSERTS = List.of(
            "\n",
            "\r",
            " ",
            ",",
            ";",
            "\t",
            "\"",
            "-",
            ".",
            ":",
            "0",
            "1",
            "e99",
            "99999999999999999999",
            "1000000000",
            "#",
            "{",
            "[",
            "]",
            "}",
            "\0",
            "\377",
            "Reldue",
            "due",
            "job",
            "machine",
            "Total",
            "min",
            "\n\n",
            "(");
    private static final List<String> FLAGS = List.of(
            "",
            "",
            "",
            "",
            "--start-date 2025-03-01 --time-unit minutes",
            "--rows jobs",
            "--rows machines",
            "--format csv",
            "--format reldue",
            "--format taillard",
            "--format liefooghe",
            "--format naderi",
            "--format orlib",
            "--format json",
            "--orlib-jobs 2",
            "--columns job,time,due",
            "--column B=machine",
            "--column A=step",
            "--cells B2:C4",
            "--route X,Y");

    private static String damage(String text, Random random) {
        StringBuilder damaged = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(damaged.length() + 1);
            int end = Math.min(damaged.length(), at + random.nextInt(12));
            switch (random.nextInt(7)) {
                case 0 -> damaged.setLength(at);
                case 1, 2 -> damaged.delete(at, end);
                case 3 -> damaged.insert(at, damaged.substring(at, end));
                default -> damaged.insert(at, INSERTS.get(random.nextInt(INSERTS.size())));
            }
        }
        return damaged.toString();
    }

    private static Optional<Reading> attempt(byte[] content, String flags, String label) {
        try {
            return Optional.of(Reads.read(content, flags));
        } catch (BadInputException refusal) {
            assertThat(refusal.getMessage()).as(label).startsWith("shop.dat").doesNotContain("Exception", ": null");
            return Optional.empty();
        } catch (RuntimeException crash) {
            throw new AssertionError(label, crash);
        }
    }

    @Test
    void damagedTextNeverCrashes() {
        int read = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 7919L);
            String text = damage(SAMPLES.get(seed % SAMPLES.size()), random);
            String flags = FLAGS.get(random.nextInt(FLAGS.size()));
            read += attempt(text.getBytes(ISO_8859_1), flags, "seed " + seed + " " + flags + "\n" + text)
                            .isPresent()
                    ? 1
                    : 0;
        }
        assertThat(read).isBetween(SEEDS / 50, SEEDS / 2);
    }

    @Test
    void aDamagedWorkbookNeverCrashes() throws IOException {
        byte[] book = Books.of("S:job,M1,M2,due¶A,3,2,10¶B,1,4,6");
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed * 7919L);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(book));
                    ZipOutputStream zip = new ZipOutputStream(out)) {
                for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                    String part = new String(in.readAllBytes(), ISO_8859_1);
                    zip.putNextEntry(new ZipEntry(entry.getName()));
                    zip.write((random.nextInt(6) == 0 ? damage(part, random) : part).getBytes(ISO_8859_1));
                }
            }
            attempt(out.toByteArray(), "", "seed " + seed);
        }
    }

    /** The one cut that no reader can notice is the one just before the word Reldue. */
    @Test
    void aReldueFileThatLosesALineOrANumberIsRefused() {
        for (int seed = 0; seed < 60; seed++) {
            String text = InstanceWriter.reldue(RandomInstances.typical(seed, 2 + seed % 6, 1 + seed / 15, 0.5, 0.5));
            for (int at = text.indexOf('\n'); at < text.length() - 1; at++) {
                if (text.charAt(at) <= ' ') {
                    String gap =
                            text.substring(0, at + 1) + text.substring(at + 1).replaceFirst("\\S+", "");
                    assertThat(attempt(Reads.bytes(gap), "", gap)).as(gap).isEmpty();
                }
                if (text.charAt(at) == '\n' && !text.startsWith("Reldue", at + 1)) {
                    assertThat(attempt(Reads.bytes(text.substring(0, at)), "", text))
                            .as("%d of %s", at, text)
                            .isEmpty();
                }
            }
        }
    }
}
