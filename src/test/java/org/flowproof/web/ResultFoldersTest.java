package org.flowproof.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.flowproof.instances.Generator;
import org.flowproof.report.Reports;
import org.flowproof.shop.Instance;
import org.flowproof.study.Study;
import org.flowproof.study.StudyPlan;
import org.flowproof.study.StudyRunner;
import org.flowproof.study.method.OwnMethods;
import org.flowproof.study.model.RunLimit;
import org.flowproof.study.model.StudyListener;
import org.flowproof.study.model.WorkerOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Folders that the server did not write itself. */
@QuarkusTest
class ResultFoldersTest extends ServerTestBase {
    private static final Instance SHOP = new Generator(6, 2, 0.5, 0.5).generate(3);
    private final StudyPlan plan = StudyPlan.of(List.of(SHOP))
            .withMethods(List.of(OwnMethods.builtIn("edd")))
            .withSeeds(1, 1)
            .withBudget(RunLimit.ofMoves(1));

    private Path compare(String name) {
        StudyRunner comparison = StudyRunner.open(results().resolve(name), plan, new StudyListener() {});
        comparison.run(WorkerOptions.defaults().withoutCache());
        Reports.write(comparison.study());
        return comparison.study().folder();
    }

    @Test
    void oneFromTheCommandLineIsListedServedAndDownloaded(@TempDir Path unpacked) throws IOException {
        Path folder = compare("my study #1");
        String comparison = "/api/comparisons/my%20study%20%231";

        assertThat(api.ids()).contains("my study #1");
        assertThat(api.get(comparison).json().at("/summary/0/method").asText()).isEqualTo("edd");
        assertThat(api.get(comparison + "/files/results.csv").text())
                .isEqualTo(Files.readString(folder.resolve("results.csv")));
        assertThat(api.get(comparison + "/files/references.csv").text()).startsWith("instance,reference,");
        byte[] archive = api.get(comparison + "/download").response().body();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path file = unpacked.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip, file);
            }
        }
        assertThat(Study.open(unpacked.resolve("my_study__1"))
                        .result(SHOP.name())
                        .runs())
                .isEqualTo(Study.open(folder).result(SHOP.name()).runs())
                .hasSize(1);
    }

    @Test
    void onlyItsReportsAreServed(@TempDir Path elsewhere) throws IOException {
        Path folder = compare("linked");
        Path outside = Files.writeString(elsewhere.resolve("notes.txt"), "not a report");
        Files.createSymbolicLink(folder.resolve("timefold/notes.txt"), outside);
        Files.writeString(results().resolve("beside.txt"), "not a report");

        for (String name : List.of("timefold/notes.txt", "study.json", "..%2Fbeside.txt", "timefold")) {
            api.get("/api/comparisons/linked/files/" + name).assertProblem(404, "");
        }
        api.get("/api/comparisons/linked%2F..%2Flinked").assertProblem(404, "");
    }

    @Test
    void aDamagedOneIsListedWithTheCause() throws IOException {
        Path folder = results().resolve("damaged");
        StudyRunner.open(folder, plan, new StudyListener() {});
        Path plan = folder.resolve("study.json");
        Files.writeString(plan, Files.readString(plan).substring(0, 100));

        JsonNode view = api.get("/api/comparisons/damaged").json();

        assertThat(api.ids()).contains("damaged");
        assertThat(view.get("state").asText()).isEqualTo("failed");
        assertThat(view.get("error").asText()).contains("study.json");
    }

    @Test
    void aRequestCannotMakeTheServerRunAUsersOwnMethod(@TempDir Path scratch) {
        Path trace = scratch.resolve("ran");
        StudyPlan own = plan.withMethods(List.of(OwnMethods.program("mine", "touch " + trace)))
                .withBudget(RunLimit.ofTime(Duration.ofSeconds(1)));
        StudyRunner.open(results().resolve("own"), own, new StudyListener() {});

        api.post("/api/comparisons/own/resume", "").assertProblem(400, "resume it on the command line");

        assertThat(trace).doesNotExist();
    }
}
