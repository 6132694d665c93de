package org.flowproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.flowproof.instances.InstanceJson;
import org.flowproof.shop.Instance;
import org.flowproof.shop.RandomInstances;
import org.flowproof.shop.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
    private static final Instance SHOP = Instance.of("shop", new long[][] {{1}, {2}}, new long[2], new long[] {1, 1});

    @TempDir
    Path folder;

    @Test
    void givesTheGapToTheProvedOptimum() throws IOException {
        Cli run = check(SHOP, "--sequence", "2,1", "--json");

        assertThat(run.exitCode()).isZero();
        assertThat(run.out())
                .contains("\"status\":\"feasible\",\"objective\":5,\"lowerBound\":4,\"reference\":4,"
                        + "\"referenceStatus\":\"optimal\",\"gapPercent\":25,");
    }

    @Test
    void aMissAtOptimumZeroHasNoPercentage() throws IOException {
        Instance easy = Instance.of("easy", new long[][] {{1}, {2}}, new long[] {1, 3}, new long[] {1, 1});

        assertThat(check(easy, "--sequence", "2,1", "--json").out()).contains("\"gapPercent\":null");
        assertThat(check(easy, "--sequence", "2,1").out()).contains("not optimal: 2 above the optimum 0");
        assertThat(check(easy, "--sequence", "1,2").out()).containsPattern("verdict +optimal");
    }

    @Test
    void withoutAProofTheReferenceIsOnlyBestKnown() throws IOException {
        Instance hard = RandomInstances.typical(1, 60, 15, 0.6, 0.6);
        String listed = String.join(",", Schedule.asListed(hard).names());

        assertThat(check(hard, "--sequence", listed, "--time-limit", "1ms", "--json")
                        .out())
                .contains("\"status\":\"feasible\"", "\"referenceStatus\":\"best-known\"");
    }

    @ParameterizedTest
    @CsvSource({"5.5, 0", "5.50, 0", "4.5, 1", "55, 1", "'5,5', 2"})
    void aClaimIsTheSequencesCostInTheUsersUnits(String claim, int exitCode) throws IOException {
        Cli run = check(SolveCommandTest.SHOP, "--sequence", "\"long, \"\"slow\"\"\",short", "--claim", claim);

        assertThat(run.exitCode()).as(run.err()).isEqualTo(exitCode);
    }

    @ParameterizedTest
    @CsvSource({"'1,1', job 1 twice", "1, lacks job 2", "'0,1', unknown job"})
    void aSequenceThatIsNoPermutationIsBadInput(String sequence, String cause) throws IOException {
        Cli run = check(SHOP, "--sequence", sequence);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    private Cli check(Instance instance, String... flags) throws IOException {
        Path file = Files.writeString(folder.resolve("shop.json"), InstanceJson.write(instance));
        return Cli.run(Stream.concat(Stream.of("check", file), Stream.of(flags)).toArray());
    }
}
