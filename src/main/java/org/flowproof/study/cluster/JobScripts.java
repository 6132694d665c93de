package org.flowproof.study.cluster;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.flowproof.study.cluster.Batch.JobArray;
import org.flowproof.study.method.ShellWords;
import org.flowproof.study.store.Manifest.StudyLimits;
import org.jspecify.annotations.Nullable;

/** The scripts of a batch. Paths appear only as quoted shell words, never in the header that sbatch parses. */
final class JobScripts {
    static final String REPORT_LOG = "report.%j.log";

    private static final Duration LONGEST_WARNING = Duration.ofMinutes(2);
    private static final Duration REPORT_WORK = Duration.ofMinutes(10);

    private static final String HEAP = """
            # Java cannot always see what Slurm has granted.
            megabytes=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_PER_TASK:-1}))}
            if ((megabytes > 0)); then export JAVA_OPTS="-Xmx$((megabytes * 7 / 10))m ${JAVA_OPTS:-}"; fi
            """;

    private static final String TASK = """

            # USR1 comes shortly before the time limit: save the work, and go back into the queue.
            warned=0
            trap 'warned=1; kill -TERM "$worker"' USR1
            trap 'kill -TERM "$worker"' TERM
            %s --task "$((%d + SLURM_ARRAY_TASK_ID))" &
            worker=$!
            wait "$worker"
            status=$?
            while kill -0 "$worker" 2>/dev/null; do
              wait "$worker"
              status=$?
            done
            if ((warned && status > 128 && ${SLURM_RESTART_COUNT:-0} < 100)); then
              scontrol requeue "${SLURM_ARRAY_JOB_ID}_${SLURM_ARRAY_TASK_ID}"
            fi
            exit "$status"
            """;

    private final Batch batch;
    private final StudyLimits limits;
    private final List<String> launcher;
    private final String study;

    JobScripts(Batch batch, StudyLimits limits, List<String> launcher, Path study) {
        this.batch = batch;
        this.limits = limits;
        this.launcher = launcher;
        this.study = study.toAbsolutePath().toString();
    }

    static String logOf(JobArray array) {
        return array.label() + ".%A_%a.log";
    }

    static Duration warningBefore(Duration timeLimit) {
        Duration quarter = timeLimit.dividedBy(4);
        return quarter.compareTo(LONGEST_WARNING) < 0 ? quarter : LONGEST_WARNING;
    }

    /** @param flags further flags of {@code study task} */
    String array(JobArray array, List<String> flags) {
        int cpus = array.proofs() ? batch.resources().cpusOfAProof() : 1;
        int units = batch.tasks().get(array.first()).size();
        Duration work = array.proofs()
                ? limits.exactTime()
                : limits.budget().time().map(run -> run.multipliedBy(units)).orElse(null);
        Duration time = batch.resources().timeFor(work);
        List<String> own = List.of(
                "--array=0-" + (array.size() - 1),
                "--output=" + logOf(array),
                "--signal=B:USR1@" + (time == null ? LONGEST_WARNING : warningBefore(time)).toSeconds());
        List<String> arguments = new ArrayList<>(List.of("--batch", "" + batch.number(), "--cores", "" + cpus));
        arguments.addAll(flags);
        return header(array.label(), cpus, time, own) + TASK.formatted(command("task", arguments), array.first());
    }

    /** @param flags further flags of {@code study report} */
    String report(List<String> flags) {
        Duration time = batch.resources().timeFor(REPORT_WORK);
        return header(Batch.REPORT, 1, time, List.of("--output=" + REPORT_LOG)) + "exec " + command("report", flags)
                + "\n";
    }

    private String header(String label, int cpus, @Nullable Duration time, List<String> own) {
        List<String> options = new ArrayList<>(List.of("--job-name=" + batch.jobName(label)));
        options.addAll(own);
        options.addAll(List.of("--open-mode=append", "--requeue", "--ntasks=1", "--cpus-per-task=" + cpus));
        if (time != null) {
            options.add("--time=" + time.toMinutes());
        }
        options.addAll(batch.resources().directives());
        return options.stream().collect(Collectors.joining("\n#SBATCH ", "#!/bin/bash\n#SBATCH ", "\n\n")) + HEAP;
    }

    private String command(String subcommand, List<String> arguments) {
        List<String> words = new ArrayList<>(launcher);
        words.addAll(List.of("study", subcommand, study));
        words.addAll(arguments);
        return ShellWords.join(words);
    }
}
