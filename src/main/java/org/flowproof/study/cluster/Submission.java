package org.flowproof.study.cluster;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.flowproof.shop.BadInputException;
import org.flowproof.study.cluster.Batch.JobArray;
import org.flowproof.study.method.Contender;
import org.flowproof.study.method.ShellWords;
import org.flowproof.study.store.Store;
import org.flowproof.study.store.Unit;
import org.flowproof.study.work.Prover;

/** Makes the next batch of a study out of what is missing, and hands it to sbatch or prints it. */
final class Submission {
    private static final int SLURMS_DEFAULT_ARRAY_SIZE = 1001;
    private static final String REPORT_SCRIPT = Batch.REPORT + ".sh";

    private final Cluster cluster;
    private final Store store;
    private final JobRequest request;
    private final List<Batch> earlier;
    private final SlurmResources resources;

    Submission(Cluster cluster, JobRequest request) {
        this.cluster = cluster;
        this.request = request;
        store = cluster.store;
        earlier = cluster.batches();
        resources = earlier.isEmpty()
                ? request.resources()
                : request.resources().orElse(earlier.get(earlier.size() - 1).resources());
    }

    List<String> submit() {
        List<Slurm.Task> active = activeTasks();
        List<Unit> missing = missing(active);
        if (missing.isEmpty() && active.stream().anyMatch(task -> task.name().endsWith(Batch.REPORT))) {
            return List.of("Nothing to submit: all that is missing is in the queue, and so is the report.");
        }
        Batch batch = batchOf(missing, maxArraySize());
        writeScripts(batch);
        Path folder = cluster.folderOf(batch.number());
        List<String> awaited = new ArrayList<>(
                active.stream().map(Slurm.Task::jobId).distinct().toList());
        List<String> lines = new ArrayList<>();
        try {
            for (JobArray array : batch.arrays()) {
                String id = cluster.slurm.submit(folder, array.label() + ".sh", JobScripts.logOf(array), List.of());
                awaited.add(id);
                lines.add("Submitted job " + id + ": " + array.label() + ", " + array.size() + " task(s)");
            }
            String report = cluster.slurm.submit(folder, REPORT_SCRIPT, JobScripts.REPORT_LOG, awaited);
            lines.add("Submitted job " + report + ": report");
        } catch (BadInputException refusal) {
            lines.forEach(cluster.listener::notice);
            throw new BadInputException(
                    refusal.getMessage() + "\nThe same command submits what is not yet in the queue.", refusal);
        }
        lines.add("Scripts and logs are in " + folder);
        return lines;
    }

    List<String> print() {
        List<Slurm.Task> active = withoutSlurm(this::activeTasks, List.of(), "an empty queue");
        int arraySize = withoutSlurm(
                this::maxArraySize, SLURMS_DEFAULT_ARRAY_SIZE, "arrays of up to " + SLURMS_DEFAULT_ARRAY_SIZE);
        Batch batch = batchOf(missing(active), arraySize);
        String folder = ShellWords.quote(cluster.folderOf(batch.number()).toString());
        List<String> lines = new ArrayList<>();
        writeScripts(batch).forEach((name, text) -> lines.add("# ==> " + name + " <==\n" + text));
        cluster.listener.notice("nothing was submitted. The scripts are also in " + folder + ": run sbatch from there, "
                + REPORT_SCRIPT + " with --dependency=afterany on the others");
        return lines;
    }

    private <T> T withoutSlurm(Supplier<T> answer, T assumed, String assumption) {
        try {
            return answer.get();
        } catch (BadInputException unreachable) {
            cluster.listener.notice("assuming " + assumption + " (" + unreachable.getMessage() + ")");
            return assumed;
        }
    }

    private int maxArraySize() {
        Integer given = resources.maxArraySize();
        return given != null ? given : cluster.slurm.maxArraySize();
    }

    /** A task that is completing will do no more work. Should it be requeued after all, the locks keep the two apart. */
    private List<Slurm.Task> activeTasks() {
        return cluster.queue(earlier).stream()
                .filter(task -> !task.state().equals("COMPLETING"))
                .toList();
    }

    private List<Unit> missing(List<Slurm.Task> active) {
        store.manifest().methods().forEach(method -> Contender.of(method).close());
        Prover prover = new Prover(store, request.options(), cluster.listener);
        store.manifest().instances().forEach(entry -> prover.reuse(entry.name()));
        Set<Unit> queued = active.stream()
                .flatMap(task -> earlier.stream().flatMap(batch -> batch.unitsOf(task).stream()))
                .collect(Collectors.toSet());
        return store.units().stream()
                .filter(unit -> !queued.contains(unit) && !store.isDone(unit))
                .toList();
    }

    private Batch batchOf(List<Unit> units, int arraySize) {
        int number = 1;
        while (Files.exists(cluster.folderOf(number))) {
            number++;
        }
        String prefix = "flowproof-" + UUID.randomUUID().toString().substring(0, 8);
        return Batch.of(number, prefix, resources, store.manifest().limits(), units, arraySize);
    }

    private Map<String, String> writeScripts(Batch batch) {
        JobScripts scripts = new JobScripts(batch, store.manifest().limits(), request.launcher(), store.folder());
        Map<String, String> texts = new LinkedHashMap<>();
        batch.arrays().forEach(array -> texts.put(array.label() + ".sh", scripts.array(array, request.taskFlags())));
        texts.put(REPORT_SCRIPT, scripts.report(request.reportFlags()));
        cluster.write(batch);
        Path folder = cluster.folderOf(batch.number());
        texts.forEach((name, text) -> store.files().writeText(folder.resolve(name), text));
        return texts;
    }
}
