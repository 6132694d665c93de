package org.flowproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.flowproof.cli.common.ExitCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReproduceCommandTest {
    private static final String SMALL = "--sizes 9x3 --instances 2 --methods forward,backward-1-1";

    @TempDir
    Path folder;

    private Cli reproduce(String flags) {
        return Cli.run(Stream.concat(Stream.of("reproduce", "--out", folder), Stream.of(flags.split(" ", -1)))
                .toArray());
    }

    private List<String> runsWithoutTimes() throws IOException {
        return Files.readAllLines(folder.resolve("runs.csv")).stream()
                .map(line -> line.substring(0, line.lastIndexOf(',')))
                .toList();
    }

    @Test
    void writesTheSameRunsOnAnyNumberOfThreads() throws IOException {
        Cli first = reproduce(SMALL + " --threads 1");
        assertThat(first.exitCode()).as(first.err()).isZero();
        assertThat(first.out()).contains("Table 6 picks the direction", "index.html");
        assertThat(first.err()).contains("42");
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("index.html", "runs.csv", "tables.csv", "table6.csv", "verdicts.csv");
        List<String> runs = runsWithoutTimes();
        assertThat(runs).hasSize(1 + 21 * 2 * 2);

        Files.delete(folder.resolve("runs.csv"));
        assertThat(reproduce(SMALL + " --threads 3").exitCode()).isZero();
        assertThat(runsWithoutTimes()).isEqualTo(runs);
    }

    @ParameterizedTest
    @CsvSource({
        "--sizes 7x7, no size '7x7'",
        "--methods tabu, no method 'tabu'",
        "--instances 1, 2 to 1000 instances",
        "--threads 0, at least 1",
        "--sizes 9x3 --methods backward-3-2, all of them run at 12x4"
    })
    void namesTheCauseOfABadRequest(String flags, String cause) {
        Cli result = reproduce(flags);
        assertThat(result.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(result.err()).contains(cause);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void keepsAPageThatItDidNotWrite() throws IOException {
        Path page = Files.writeString(folder.resolve("index.html"), "a comparison");
        assertThat(reproduce(SMALL).err()).contains("would be lost");
        assertThat(page).hasContent("a comparison");
    }
}
