package org.flowproof.study.cluster;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.flowproof.shop.BadInputException;
import org.flowproof.study.model.RunLimit;
import org.flowproof.study.store.Manifest.StudyLimits;
import org.flowproof.study.store.Unit;

/**
 * One submission: the units that were missing, cut into tasks, and the job arrays that hold those tasks.
 *
 * @param prefix starts the name of each of its jobs, and is unique to it, so that the queue can be asked by name
 */
record Batch(int number, String prefix, SlurmResources resources, List<List<Unit>> tasks, List<JobArray> arrays) {
    static final String REPORT = "report";

    private static final Duration WORK_OF_A_TASK = Duration.ofMinutes(10);
    private static final int MOST_RUNS_OF_A_TASK = 500;
    private static final int RUNS_OF_UNKNOWN_LENGTH = 20;

    /** Index i of the array is task {@code first + i} of the batch, so indices stay below MaxArraySize. */
    record JobArray(String label, boolean proofs, int first, int size) {}

    static Batch of(
            int number,
            String prefix,
            SlurmResources resources,
            StudyLimits limits,
            List<Unit> units,
            int maxArraySize) {
        List<List<Unit>> tasks = new ArrayList<>();
        List<JobArray> arrays = new ArrayList<>();
        for (boolean proofs : new boolean[] {true, false}) {
            List<Unit> ofKind =
                    units.stream().filter(unit -> unit.isProof() == proofs).toList();
            int size = proofs ? 1 : runsPerTask(resources, limits);
            int start = tasks.size();
            for (int at = 0; at < ofKind.size(); at += Math.min(size, ofKind.size())) {
                tasks.add(ofKind.subList(at, at + Math.min(size, ofKind.size() - at)));
            }
            for (int first = start; first < tasks.size(); first += Math.min(maxArraySize, tasks.size())) {
                String label = (proofs ? "proofs-" : "runs-") + first;
                arrays.add(new JobArray(label, proofs, first, Math.min(maxArraySize, tasks.size() - first)));
            }
        }
        return new Batch(number, prefix, resources, tasks, arrays);
    }

    /** Enough to make a task's start-up small beside its work, and few enough to fit well within its time. */
    private static int runsPerTask(SlurmResources resources, StudyLimits limits) {
        Duration run = limits.budget().time().orElse(null);
        Duration allowed = resources.timeFor(null);
        if (run != null && allowed != null && run.compareTo(allowed.minus(JobScripts.warningBefore(allowed))) >= 0) {
            throw new BadInputException("a run of " + RunLimit.text(run) + " could never end in a Slurm task of "
                    + RunLimit.text(allowed) + "; raise --slurm-time");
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
