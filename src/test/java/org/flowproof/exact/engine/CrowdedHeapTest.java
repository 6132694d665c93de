package org.flowproof.exact.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.flowproof.exact.Outcome;
import org.flowproof.exact.SolveOptions;
import org.flowproof.shop.RandomInstances;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A host whose JVM ends at the first OutOfMemoryError, as in many containers. */
@Tag("slow")
class CrowdedHeapTest {
    @ParameterizedTest
    @ValueSource(strings = {"-XX:+UseG1GC", "-XX:+UseSerialGC"})
    void aHostThatHoldsHalfOfItsHeapOutlivesAHardProof(String collector, @TempDir Path folder) throws Exception {
        Path output = folder.resolve("output");
        Process host = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:+ExitOnOutOfMemoryError",
                        collector,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Host.class.getName())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(host.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            host.destroyForcibly();
        }

        assertThat(Files.readString(output)).contains("interrupted, and the host still holds 2048 blocks");
        assertThat(host.exitValue()).isZero();
    }

    /** It stops after a fixed amount of work, which is several times what fills the budget. */
    static final class Host {
        private static final byte[][] HELD = new byte[2048][64 << 10];

        private Host() {}

        public static void main(String[] args) {

            AtomicLong polls = new AtomicLong();
            Outcome outcome = new TunedEngine()
                    .solve(
                            RandomInstances.typical(1, 30, 10, 0.6, 0.4),
                            SolveOptions.defaults()
                                    .withThreads(1)
                                    .withStopRequest(() -> polls.incrementAndGet() > 12_000));
            System.out.println(outcome.stopReason().label() + ", and the host still holds " + HELD.length + " blocks");
        }
    }
}
