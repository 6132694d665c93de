package org.flowproof.study.cluster;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.flowproof.shop.BadInputException;
import org.flowproof.study.model.StudyListener;
import org.flowproof.study.model.WorkerOptions;
import org.flowproof.study.store.RecordFiles;
import org.flowproof.study.store.Store;
import org.flowproof.study.store.StudyFolder;
import org.flowproof.study.store.Unit;
import org.flowproof.study.work.StudyWorker;

/** A study as Slurm sees it. What is done is read from the store and what is under way from the queue, nothing else. */
public final class Cluster {
    final Store store;
    final Slurm slurm;
    final StudyListener listener;
    final Map<String, String> environment;

    public Cluster(Path folder, StudyListener listener) {
        this(folder, listener, Slurm::execute, System.getenv());
    }

    Cluster(Path folder, StudyListener listener, Slurm.Commands commands, Map<String, String> environment) {
        this.environment = environment;
        this.listener = listener;
        store = StudyFolder.open(folder, listener::notice);
        slurm = new Slurm(commands);
    }

    /** Submits what is neither done nor in the queue, and a job that writes the reports. Returns lines to print. */
    public List<String> submit(JobRequest request) {
        List<String> lines = new ArrayList<>();
        store.locks().holding("slurm", () -> lines.addAll(new Submission(this, request).submit()));
        return lines;
    }

    /** Writes the same scripts, submits nothing, and returns their text. */
    public List<String> print(JobRequest request) {
        List<String> lines = new ArrayList<>();
        store.locks().holding("slurm", () -> lines.addAll(new Submission(this, request).print()));
        return lines;
    }

    /** The number of this study's tasks in each of Slurm's states; empty if the study never went to Slurm. */
    public Optional<Map<String, Long>> tasksByState() {
        List<Batch> batches = batches();
        return batches.isEmpty()
                ? Optional.empty()
                : Optional.of(queue(batches).stream()
                        .collect(Collectors.groupingBy(Slurm.Task::state, TreeMap::new, Collectors.counting())));
    }

    /** Returns the number of tasks that were waiting or running. */
    public int cancel() {
        List<Slurm.Task> tasks = queue(batches());
        // The report jobs go first, or the end of the arrays would set them off.
        for (boolean reports : new boolean[] {true, false}) {
            slurm.cancel(tasks.stream()
                    .filter(task -> task.name().endsWith(Batch.REPORT) == reports)
                    .map(Slurm.Task::jobId)
                    .distinct()
                    .toList());
        }
        return tasks.size();
    }

    /** What an array task runs. A task that is requeued skips what it had finished. */
    public boolean runTask(int batch, int task, WorkerOptions options) {
        List<List<Unit>> tasks = read(folderOf(batch)).map(Batch::tasks).orElse(List.of());
        if (task < 0 || task >= tasks.size()) {
            throw new BadInputException(folderOf(batch) + " holds no task " + task);
        }
        int parts = store.manifest().limits().proofParts();
        List<Unit> stillPlanned = tasks.get(task).stream()
                .filter(unit -> !unit.isProof() || unit.parts() == parts)
                .toList();
        return new StudyWorker(store, options, listener).complete(stillPlanned);
    }

    List<Slurm.Task> queue(List<Batch> batches) {
        return slurm.queue(
                batches.stream().flatMap(batch -> batch.jobNames().stream()).toList());
    }

    /** Oldest first. */
    List<Batch> batches() {
        return RecordFiles.list(store.folder().resolve("slurm")).stream()
                .filter(Files::isDirectory)
                .flatMap(folder -> read(folder).stream())
                .sorted(Comparator.comparingInt(Batch::number))
                .toList();
    }

    private Optional<Batch> read(Path folder) {
        return store.files().read(folder.resolve("tasks.json"), Batch.class, batch -> batch);
    }

    void write(Batch batch) {
        store.files().write(folderOf(batch.number()).resolve("tasks.json"), batch);
    }

    Path folderOf(int batch) {
        return store.folder().resolve("slurm/" + batch);
    }
}
