package org.flowproof.study.cluster;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.flowproof.shop.BadInputException;

/** The options and variables of sbatch that would hide a study's jobs or break them. */
final class SbatchRules {
    private static final String JOB_NAME = "--job-name";
    private static final String OTHER_CLUSTER =
            "status, cancel and resume ask only the local cluster; submit from a login node of the other";
    private static final String ARRAYS = "Flowproof lays out the arrays; see --slurm-max-array and --slurm-max-tasks";
    private static final String NO_ID =
            "Flowproof needs sbatch to submit each script and print its id at once; see --slurm-print";

    private static final Map<String, String> OPTIONS = new TreeMap<>(Map.of(
            "--clusters", OTHER_CLUSTER,
            "--array", ARRAYS,
            "--signal", "a task needs its own signal to save its work before the time limit",
            "--output", "the logs go to the study's folder",
            "--wait", NO_ID,
            "--wrap", NO_ID,
            "--test-only", NO_ID,
            "--quiet", NO_ID));

    private static final Map<String, String> VARIABLES = new TreeMap<>(Map.of(
            "SBATCH_CLUSTERS", OTHER_CLUSTER,
            "SLURM_CLUSTERS", OTHER_CLUSTER,
            "SBATCH_ARRAY_INX", ARRAYS,
            "SBATCH_WAIT", NO_ID));

    private SbatchRules() {}

    static void requireSupported(String option) {
        Optional<String> objection = objectionTo(option);
        if (objection.isPresent()) {
            throw new BadInputException("--slurm-option=" + option + " is not supported: " + objection.get());
        }
    }

    static Optional<String> objectionTo(String option) {
        if (jobNameIn(option).filter(name -> !name.matches("[\\w.@+-]{1,64}")).isPresent()) {
            return Optional.of("a job's name takes up to 64 letters, digits and . _ @ + -");
        }
        return OPTIONS.entrySet().stream()
                .filter(rule -> abbreviates(option, rule.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** The user's name starts the names of the jobs, which must stay unique since they are how the jobs are found. */
    static Optional<String> jobNameIn(String option) {
        return abbreviates(option, JOB_NAME) ? Optional.of(option.replaceFirst("[^=]*=?", "")) : Optional.empty();
    }

    /** sbatch takes any start of an option's name. */
    private static boolean abbreviates(String option, String name) {
        return name.startsWith(option.replaceFirst("=.*", ""));
    }

    /** Other variables do no harm: what a script's header sets is also given on the command line, which outranks them. */
    static void requireSupported(Map<String, String> environment) {
        VARIABLES.forEach((name, objection) -> {
            if (!environment.getOrDefault(name, "").isEmpty()) {
                throw new BadInputException("the variable " + name + " is not supported, so unset it: " + objection);
            }
        });
    }
}
