package org.flowproof.web.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.flowproof.shop.Job;
import org.flowproof.shop.Schedule;
import org.flowproof.shop.Units;
import org.flowproof.study.model.Reference;
import org.jspecify.annotations.Nullable;

@Schema(name = "Schedule", description = "An order of the jobs, scored by the plain evaluation.")
record ScheduleView(
        BigDecimal objective,
        BigDecimal reference,
        @Schema(enumeration = {"optimal", "best-known"}) String referenceStatus,
        @Schema(description = "Objective less reference.") BigDecimal excess,

        @Schema(description = "Absent for a miss when the reference is 0.") @Nullable
        Double gapPercent,

        List<String> machines,
        List<ScheduledJob> jobs) {

    record ScheduledJob(
            String name,
            BigDecimal due,
            BigDecimal weight,
            BigDecimal tardiness,
            BigDecimal cost,
            double sharePercent,
            List<BigDecimal> starts,
            List<BigDecimal> ends) {}

    static ScheduleView of(Schedule schedule, Reference reference) {
        Units units = schedule.instance().units();
        long[][] ends = schedule.operationEnds();
        List<ScheduledJob> jobs = new ArrayList<>();
        for (int position = 0; position < ends.length; position++) {
            Job job = schedule.jobAt(position);
            long[] jobEnds = ends[position];
            long[] starts = new long[jobEnds.length];
            Arrays.setAll(starts, machine -> jobEnds[machine] - job.time(machine));
            long cost = job.weight() * schedule.tardinessAt(position);
            jobs.add(new ScheduledJob(
                    job.name(),
                    units.time(job.due()),
                    units.weight(job.weight()),
                    units.time(schedule.tardinessAt(position)),
                    units.cost(cost),
                    cost == 0 ? 0 : 100.0 * (double) cost / (double) schedule.cost(),
                    Arrays.stream(starts).mapToObj(units::time).toList(),
                    Arrays.stream(jobEnds).mapToObj(units::time).toList()));
        }
        return new ScheduleView(
                units.cost(schedule.cost()),
                units.cost(reference.value()),
                reference.status(),
                units.cost(schedule.cost() - reference.value()),
                Race.orNull(reference.gapPercent(schedule.cost())),
                schedule.instance().machineNames(),
                jobs);
    }
}
