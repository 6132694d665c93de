package org.flowproof.cli.study;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.flowproof.shop.BadInputException;
import org.flowproof.study.cluster.JobRequest;
import org.flowproof.study.cluster.SlurmResources;
import org.flowproof.study.model.WorkerOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that send a study to Slurm. */
final class SlurmOptions {
    @Option(names = "--slurm", description = "Submit what is missing as job arrays, and a job for the reports.")
    boolean submit;

    @Option(
            names = {"--slurm-print", "--dry-run"},
            description = "Print the job scripts and submit nothing.")
    boolean print;

    @Option(
            names = {"--slurm-partition", "--partition"},
            paramLabel = "P",
            description = "The partition of every job.")
    private @Nullable String partition;

    @Option(
            names = {"--slurm-account", "--account"},
            paramLabel = "A",
            description = "The account to charge.")
    private @Nullable String account;

    @Option(names = "--slurm-memory", paramLabel = "SIZE", description = "For each task, like 4G.")
    private @Nullable String memory;

    @Option(
            names = "--slurm-time",
            paramLabel = "T",
            description = "For each task, like 30m or 4h. A task that needs more is requeued. Default: from its work.")
    private @Nullable Duration time;

    @Option(names = "--slurm-cpus", paramLabel = "N", description = "For each task that does a proof. Default: 1.")
    private @Nullable Integer cpus;

    @Option(names = "--slurm-runs-per-task", paramLabel = "N", description = "Default: about ten minutes' worth.")
    private @Nullable Integer runsPerTask;

    @Option(names = "--slurm-max-array", paramLabel = "N", description = "Tasks in one array. Default: MaxArraySize.")
    private @Nullable Integer maxArraySize;

    @Option(names = "--slurm-option", paramLabel = "--X=Y", description = "Any other sbatch option. Repeatable.")
    private List<String> extra = new ArrayList<>();

    boolean isWanted() {
        return submit || print;
    }

    JobRequest request(WorkerOptions options, List<String> reportFlags, Class<?> main) {
        if (!isWanted()) {
            throw new BadInputException("the Slurm settings need --slurm, or --slurm-print to see the scripts");
        }
        Long minutes = time == null ? null : time.plusMillis(59_999).toMinutes();
        SlurmResources resources =
                new SlurmResources(partition, account, memory, minutes, cpus, runsPerTask, maxArraySize, extra);
        return new JobRequest(launcher(main), resources, options, reportFlags);
    }

    /** The script that started this process or, without one, the same JVM with the same classes. */
    private static List<String> launcher(Class<?> main) {
        String script = System.getProperty("flowproof.launcher");
        if (script != null) {
            return List.of(script);
        }
        List<String> entries = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .toList();
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String vectors = "--add-modules=jdk.incubator.vector";
        return entries.size() == 1
                ? List.of(java, vectors, "-jar", entries.get(0))
                : List.of(java, vectors, "-cp", String.join(File.pathSeparator, entries), main.getName());
    }
}
