package org.flowproof.study.cluster;

import java.util.ArrayList;
import java.util.List;
import org.flowproof.study.model.RunLimit;
import org.flowproof.study.model.WorkerOptions;

/**
 * What the jobs of a submission are to run.
 *
 * @param launcher the command that starts Flowproof on every node
 * @param options of these, the cache and the warm-up go to the tasks
 * @param reportFlags further flags of {@code study report}
 */
public record JobRequest(
        List<String> launcher, SlurmResources resources, WorkerOptions options, List<String> reportFlags) {
    List<String> taskFlags() {
        List<String> flags = new ArrayList<>();
        flags.add(options.cache().map(folder -> "--cache=" + folder).orElse("--no-cache"));
        flags.add(options.warmUp().isZero() ? "--no-warm-up" : "--warm-up=" + RunLimit.text(options.warmUp()));
        return flags;
    }
}
