package org.flowproof.web.api;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.flowproof.exact.paper.Direction;
import org.flowproof.shop.DueDateFactors;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Job;
import org.flowproof.shop.Units;

/**
 * How a source was read.
 *
 * @param machines the first machines of the first instance
 * @param jobs the first jobs of the first instance, with their times on those machines
 */
record Preview(List<InstanceFacts> instances, List<String> report, List<String> machines, List<JobRow> jobs) {
    private static final int SAMPLE_JOBS = 50;
    private static final int SAMPLE_MACHINES = 20;

    /** The direction is the one that the paper's Table 6 recommends: forward or backward. */
    record InstanceFacts(String name, int jobs, int machines, double tf, double rdd, String direction) {
        static InstanceFacts of(Instance instance) {
            DueDateFactors factors = DueDateFactors.of(instance);
            String direction = Direction.recommendedFor(instance).name().toLowerCase(Locale.ROOT);
            return new InstanceFacts(
                    instance.name(),
                    instance.jobCount(),
                    instance.machineCount(),
                    factors.tf(),
                    factors.rdd(),
                    direction);
        }
    }

    record JobRow(String name, BigDecimal due, BigDecimal weight, BigDecimal release, List<BigDecimal> times) {
        static JobRow of(Job job, Units units) {
            return new JobRow(
                    job.name(),
                    units.time(job.due()),
                    units.weight(job.weight()),
                    units.time(job.release()),
                    Arrays.stream(job.times())
                            .limit(SAMPLE_MACHINES)
                            .mapToObj(units::time)
                            .toList());
        }
    }

    static Preview of(InstanceSource.Loaded loaded) {
        Instance first = loaded.instances().get(0);
        return new Preview(
                loaded.instances().stream().map(InstanceFacts::of).toList(),
                loaded.report(),
                first.machineNames().stream().limit(SAMPLE_MACHINES).toList(),
                first.jobs().stream()
                        .limit(SAMPLE_JOBS)
                        .map(job -> JobRow.of(job, first.units()))
                        .toList());
    }
}
