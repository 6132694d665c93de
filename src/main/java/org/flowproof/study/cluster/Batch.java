package org.flowproof.study.cluster;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import org.flowproof.shop.BadInputException;
import org.flowproof.study.model.RunLimit;
import org.flowproof.study.store.Manifest.StudyLimits;
import org.flowproof.study.store.Unit;
import org.jspecify.annotations.Nullable;

/**
 * One submission: the units that were missing, cut into tasks, and the job arrays that hold those tasks.
 *
 * @param prefix starts the name of each of its jobs, and is unique to it, so that the queue can be asked by name
 * @param settings null in a batch of Flowproof 0.1.0
 */
record Batch(
        int number,
        String prefix,
        SlurmResources resources,
        @Nullable TaskSettings settings,
        List<List<Unit>> tasks,
        List<JobArray> arrays) {
    static final String REPORT = "report";

    private static final Duration WORK_OF_A_TASK = Duration.ofMinutes(10);
    private static final Duration START_OF_A_TASK = Duration.ofSeconds(10);
    private static final int MOST_RUNS_OF_A_TASK = 500;
    private static final int RUNS_OF_UNKNOWN_LENGTH = 20;

    /** Index i of the array is task {@code first + i} of the batch, so indices stay below MaxArraySize. */
    record JobArray(String label, boolean proofs, int first, int size) {}

    /** @param mostTasks the units are packed into no more tasks than this */
    static Batch of(
            int number,
            SlurmResources resources,
            TaskSettings settings,
            StudyLimits limits,
            List<Unit> units,
            int maxArraySize,
            int mostTasks) {
        List<Unit> proofs = units.stream().filter(Unit::isProof).toList();
        List<Unit> runs = units.stream().filter(unit -> !unit.isProof()).toList();
        int runsPerTask = runsPerTask(resources, limits, settings, runs);
        int kinds = Integer.signum(proofs.size()) + Integer.signum(runs.size());
        if (mostTasks < kinds) {
            throw new BadInputException("--slurm-max-tasks " + resources.maxTasks() + " is too low: the study needs "
                    + (kinds - mostTasks) + " more, counting its jobs in the queue and the report");
        }
        // Each kind keeps its share of the tasks, and at least one.
        long wanted = proofs.size() + (long) divideUp(runs.size(), runsPerTask);
        int proofTasks = (int) Math.max(
                1,
                Math.min(
                        mostTasks - Integer.signum(runs.size()),
                        (long) mostTasks * proofs.size() / Math.max(1, wanted)));
        List<List<Unit>> tasks = new ArrayList<>(cut(proofs, divideUp(proofs.size(), proofTasks)));
        List<JobArray> arrays = new ArrayList<>(arrays(true, 0, tasks.size(), maxArraySize));
        int firstOfRuns = tasks.size();
        tasks.addAll(cut(runs, Math.max(runsPerTask, divideUp(runs.size(), Math.max(1, mostTasks - firstOfRuns)))));
        arrays.addAll(arrays(false, firstOfRuns, tasks.size(), maxArraySize));
        String prefix = resources.jobName() + "-" + UUID.randomUUID().toString().substring(0, 8);
        return new Batch(number, prefix, resources, settings, tasks, arrays);
    }

    private static int divideUp(int count, int by) {
        return -Math.floorDiv(-count, by);
    }

    private static List<List<Unit>> cut(List<Unit> units, int size) {
        return IntStream.range(0, units.isEmpty() ? 0 : divideUp(units.size(), size))
                .mapToObj(task -> units.subList(task * size, (int) Math.min(units.size(), (task + 1L) * size)))
                .toList();
    }

    private static List<JobArray> arrays(boolean proofs, int from, int to, int most) {
        return IntStream.range(0, divideUp(to - from, most))
                .map(array -> from + array * most)
                .mapToObj(first ->
                        new JobArray((proofs ? "proofs-" : "runs-") + first, proofs, first, Math.min(most, to - first)))
                .toList();
    }

    /** Enough to make a task's start-up small beside its work, and few enough to fit well within its time. */
    private static int runsPerTask(
            SlurmResources resources, StudyLimits limits, TaskSettings settings, List<Unit> runs) {
        Duration run = limits.budget().time().orElse(null);
        Duration allowed = resources.timeFor(null);
        Duration start = START_OF_A_TASK.plus(settings.warmUp()
                .multipliedBy(runs.stream().map(Unit::method).distinct().count()));
        if (run != null
                && allowed != null
                && !runs.isEmpty()
                && run.plus(start).compareTo(allowed.minus(JobScripts.warningBefore(allowed))) > 0) {
            throw new BadInputException("a run of " + RunLimit.text(run) + " could never end in a Slurm task of "
                    + RunLimit.text(allowed) + ", which needs " + RunLimit.text(start) + " to start and warm up and "
                    + RunLimit.text(JobScripts.warningBefore(allowed)) + " to save its work; raise --slurm-time");
        }
        if (run == null) {
            return Objects.requireNonNullElse(resources.runsPerTask(), RUNS_OF_UNKNOWN_LENGTH);
        }
        long millis = Math.min(WORK_OF_A_TASK.toMillis(), allowed == null ? Long.MAX_VALUE : allowed.toMillis() / 2);
        int fitting = (int) Math.max(1, Math.min(MOST_RUNS_OF_A_TASK, millis / run.toMillis()));
        return Objects.requireNonNullElse(resources.runsPerTask(), fitting);
    }

    String jobName(String label) {
        return prefix + "-" + label;
    }

    List<String> jobNames() {
        List<String> names = new ArrayList<>(List.of(jobName(REPORT)));
        arrays.forEach(array -> names.add(jobName(array.label())));
        return names;
    }

    /** The units of a task in the queue; none if it is not one of this batch's array tasks. */
    List<Unit> unitsOf(Slurm.Task task) {
        return arrays.stream()
                .filter(array -> jobName(array.label()).equals(task.name()))
                .filter(array -> task.index() >= 0 && task.index() < array.size())
                .flatMap(array -> tasks.get(array.first() + task.index()).stream())
                .toList();
    }
}
