package org.flowproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flowproof.instances.InstanceJson;
import org.flowproof.shop.RandomInstances;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java cannot send a process a signal there")
@Tag("slow")
class CtrlCTest {
    /** It sends SIGTERM, which the JVM treats like Ctrl-C, since a build in the background may ignore SIGINT. */
    @Test
    @Timeout(180)
    void aSignalledSolveStillGivesItsResult(@TempDir Path folder) throws IOException, InterruptedException {
        Path hard = Files.writeString(
                folder.resolve("hard.json"), InstanceJson.write(RandomInstances.typical(1, 60, 15, 0.6, 0.6)));
        Path out = folder.resolve("out");
        Path chart = folder.resolve("chart.svg");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "solve",
                        hard.toString(),
                        "--time-limit=2m",
                        "--threads=1",
                        "--gantt=" + chart,
                        "--json")
                .redirectOutput(out.toFile())
                .start();
        try (BufferedReader err = process.errorReader(UTF_8)) {
            assertThat(err.lines().filter(line -> line.startsWith("hard ")).findFirst())
                    .hasValueSatisfying(progress -> assertThat(progress).containsPattern("\\d+s  best \\d+"));

            process.toHandle().destroy();

            assertThat(process.waitFor()).isZero();
        } finally {
            process.destroyForcibly();
        }
        assertThat(out).content().contains("\"status\":\"feasible\"", "\"stopReason\":\"interrupted\"");
        assertThat(chart).content().contains("</svg>");
    }
}
