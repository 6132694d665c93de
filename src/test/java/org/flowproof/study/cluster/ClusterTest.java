package org.flowproof.study.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.flowproof.study.Plans.A;
import static org.flowproof.study.Plans.QUICK;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.flowproof.shop.BadInputException;
import org.flowproof.study.Plans;
import org.flowproof.study.StudyPlan;
import org.flowproof.study.StudyRunner;
import org.flowproof.study.model.StudyListener;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against a stand-in for Slurm's commands. The check in .ci/checks/slurm uses the real daemons. */
class ClusterTest {
    private final StudyPlan plan = Plans.of("tabu", 5, A).withProofParts(2);

    @TempDir
    Path root;

    private Path folder;
    private Cluster cluster;
    private final List<String> calls = new ArrayList<>();
    private final List<String> queue = new ArrayList<>();
    private int jobsAllowed = Integer.MAX_VALUE;
    private int nextId = 100;

    @BeforeEach
    void openStudy() {
        folder = root.resolve("it's $(here)\n#SBATCH");
        StudyRunner.open(folder, plan, StudyListener.NONE);
        cluster = new Cluster(folder, StudyListener.NONE, this::slurm);
    }

    private String slurm(Path directory, List<String> words) {
        calls.add(String.join(" ", words).replaceFirst("(?s) --output=.*\\.log", ""));
        return switch (words.get(0)) {
            case "scontrol" -> "MaxArraySize = 9\nSchedulerParameters = defer,max_array_tasks=2\n";
            case "squeue" -> String.join("\n", queue);
            case "sbatch" -> enqueue(directory.resolve(words.get(words.size() - 1)));
            default -> "";
        };
    }

    private String enqueue(Path script) {
        if (jobsAllowed-- <= 0) {
            throw new BadInputException("sbatch failed: AssocMaxSubmitJobLimit");
        }
        String text = org.assertj.core.api.Assertions.contentOf(script.toFile());
        String name = text.replaceFirst("(?s).*--job-name=(\\S+).*", "$1");
        int last =
                text.contains("--array") ? Integer.parseInt(text.replaceFirst("(?s).*--array=0-(\\d+).*", "$1")) : -1;
        IntStream.rangeClosed(Math.min(0, last), last)
                .forEach(index -> queue.add(nextId + "|" + (index < 0 ? "N/A" : index) + "|PENDING|" + name));
        return "sbatch: a site's remark\n" + nextId++ + ";cluster\n";
    }

    private static JobRequest request(SlurmResources resources) {
        return new JobRequest(List.of("printf", "%s|"), resources, QUICK, List.of("--max-gap", "2"));
    }

    private static SlurmResources twoRunsATask() {
        return new SlurmResources("long", "lab", "2G", 60L, 4, 2, null, List.of("--comment=a b"));
    }

    private List<String> submitted() {
        return calls.stream().filter(call -> call.startsWith("sbatch")).toList();
    }

    @Test
    void arraysStayWithinTheClustersLimitAndTheReportAwaitsThemAll() throws IOException {
        cluster.submit(request(twoRunsATask()));

        assertThat(submitted())
                .containsExactly(
                        "sbatch --parsable proofs-0.sh",
                        "sbatch --parsable runs-2.sh",
                        "sbatch --parsable runs-4.sh",
                        "sbatch --parsable --dependency=afterany:100:101:102 report.sh");
        assertThat(Files.readAllLines(folder.resolve("slurm/1/proofs-0.sh")))
                .contains(
                        "#SBATCH --array=0-1",
                        "#SBATCH --partition=long",
                        "#SBATCH --account=lab",
                        "#SBATCH --mem=2G",
                        "#SBATCH --time=60",
                        "#SBATCH --cpus-per-task=4",
                        "#SBATCH --signal=B:USR1@120",
                        "#SBATCH --comment=\"a b\"");
        assertThat(cluster.tasksByState()).contains(Map.of("PENDING", 6L));
    }

    @Test
    void aScriptHandsItsTaskAndAnAwkwardPathToTheLauncher() throws IOException {
        assertThat(String.join("", cluster.print(request(twoRunsATask())))).contains("runs-4.sh", "--max-gap 2");
        ProcessBuilder task = new ProcessBuilder("bash", "runs-2.sh")
                .directory(folder.resolve("slurm/1").toFile());
        task.environment().put("SLURM_ARRAY_TASK_ID", "1");

        assertThat(new String(task.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualTo("study|task|" + folder + "|--batch|1|--cores|1|--no-cache|--no-warm-up|--task|3|");
        assertThat(submitted()).isEmpty();
    }

    @Test
    void onlyWhatIsNeitherDoneNorQueuedGoesInAgainAndTheTasksEqualALocalRun() throws IOException {
        cluster.submit(request(twoRunsATask()));
        List.of(0, 1, 2).forEach(task -> cluster.runTask(1, task, QUICK));
        queue.removeIf(line -> !line.startsWith("102|"));
        calls.clear();

        cluster.submit(request(new SlurmResources(null, null, null, null, null, null, null, List.of())));
        assertThat(submitted())
                .containsExactly(
                        "sbatch --parsable runs-0.sh", "sbatch --parsable --dependency=afterany:102:104 report.sh");
        assertThat(Files.readString(folder.resolve("slurm/2/runs-0.sh"))).contains("--array=0-0\n", "--partition=long");

        cluster.runTask(2, 0, QUICK);
        cluster.runTask(1, 4, QUICK);
        Plans.run(root.resolve("local"), plan.withProofParts(1));
        assertThat(Plans.results(folder)).isEqualTo(Plans.results(root.resolve("local")));
    }

    @Test
    void aSubmissionThatIsRefusedHalfwayCanBeCompleted() {
        jobsAllowed = 2;
        assertThatThrownBy(() -> cluster.submit(request(twoRunsATask())))
                .hasMessageContaining("AssocMaxSubmitJobLimit");
        jobsAllowed = 9;
        cluster.submit(request(twoRunsATask()));

        assertThat(cluster.tasksByState()).contains(Map.of("PENDING", 6L));
    }

    @Test
    void cancelTakesTheReportFirstAndSparesOtherJobs() {
        cluster.submit(request(twoRunsATask()));
        queue.add("7|0|RUNNING|another-study");

        assertThat(cluster.cancel()).isEqualTo(6);
        assertThat(calls).endsWith("scancel --quiet 103", "scancel --quiet 100 101 102");
    }

    @Test
    void settingsThatWouldBreakOutOfTheHeaderAreRefused() {
        assertThatThrownBy(() -> new SlurmResources("a\necho", null, null, null, null, null, null, List.of()))
                .isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> new SlurmResources(null, null, null, null, null, null, null, List.of("--qos=a\nb")))
                .isInstanceOf(BadInputException.class);
    }
}
