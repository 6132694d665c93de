package org.flowproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flowproof.instances.Generator;
import org.flowproof.instances.InstanceReader;
import org.flowproof.shop.BruteForce;
import org.flowproof.shop.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstanceCommandsTest {
    @TempDir
    Path folder;

    private Cli generate(Object tf, Object rdd) {
        return Cli.run(
                "generate",
                "--jobs",
                8,
                "--machines",
                3,
                "--tf",
                tf,
                "--rdd",
                rdd,
                "--count",
                2,
                "--seed",
                5,
                "--out",
                folder.resolve("set"));
    }

    @Test
    void generateWritesAFileASeedAndNeverOverwritesAnEditedOne() throws IOException {
        Cli run = generate(0.5, 0.3);
        Generator generator = new Generator(8, 3, 0.5, 0.3);
        assertThat(new InstanceReader()
                        .read(run.out().lines().map(Path::of).toList())
                        .instances())
                .containsExactly(generator.generate(5), generator.generate(6));
        assertThat(generate(0.5, 0.3)).isEqualTo(run);

        Path edited = Files.writeString(folder.resolve("set/8x3_tf0.5_rdd0.3_s6.txt"), "mine");
        assertThat(generate(0.5, 0.3).exitCode()).isEqualTo(2);
        assertThat(edited).hasContent("mine");
    }

    @Test
    void generateWritesWavesAsJsonAndSaysTheirOptimum() {
        Cli run = Cli.run(
                "generate", "--waves", 2, "--jobs", 4, "--machines", 2, "--tf", 0.4, "--rdd", 0.4, "--out", folder);
        Instance waves = new InstanceReader()
                .read(folder.resolve("2waves_4x2_tf0.4_rdd0.4_s1.json"))
                .single();

        assertThat(run.err())
                .contains("8 jobs, and its optimal total weighted tardiness is " + BruteForce.optimum(waves));
        assertThat(Cli.run("generate", "--overlap", 0.1, "--jobs", 4, "--machines", 2, "--all-classes", "--out", folder)
                        .err())
                .contains("go with --waves");
    }

    @Test
    void generateLeavesNothingBehindForABadRequest() {
        Cli run = generate(2, 0.3);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("TF must be from 0 to 1");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void convertPrintsTheInstanceAndSaysWhatItReadAndLost() throws IOException {
        Path times = Files.writeString(folder.resolve("times.csv"), "job,Saw,cost,qty\nGear,1.5,9,2\n");
        Path due = Files.writeString(folder.resolve("due.csv"), "job,due,w\nGear,4,2\n");

        Cli run = Cli.run(
                "convert",
                times,
                "--to",
                "reldue",
                "--column",
                "cost=ignore",
                "--column",
                "qty=time",
                "--job-data",
                due);

        assertThat(run.out()).isEqualTo("1 2\n0 1.5 1 2\nReldue\n-1 4 -1 2\n");
        assertThat(run.err())
                .contains(
                        "csv format, 1 job, 2 machines",
                        "ignored: cost",
                        "cannot hold job names",
                        "cannot hold machine names");
    }

    @Test
    void badInputExitsWith2AndNoStackTrace() throws IOException {
        Path file = Files.writeString(folder.resolve("shop.csv"), "job,M1,release\nA,1,5\n");
        Cli lossy = Cli.run("convert", file, "--to", "reldue");
        assertThat(lossy.exitCode()).isEqualTo(2);
        assertThat(lossy.out()).isEmpty();
        assertThat(lossy.err()).contains("cannot hold the release dates").doesNotContain("\tat ");
        assertThat(Cli.run("convert", file, "--to", "csv", "--format", "xml").err())
                .contains("--format 'xml': expected one of reldue");
    }
}
