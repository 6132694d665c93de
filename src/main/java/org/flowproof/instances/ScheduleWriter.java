package org.flowproof.instances;

import java.util.List;
import org.flowproof.shop.Job;
import org.flowproof.shop.Objective;
import org.flowproof.shop.Schedule;
import org.flowproof.shop.Units;

/** A schedule with the start and end of every operation, in the user's units. */
public final class ScheduleWriter {
    private ScheduleWriter() {}

    /** A row an operation. A job's tardiness stands in its last row only, so that the column can be summed. */
    public static String csv(Schedule schedule) {
        Units units = schedule.instance().units();
        List<String> machines = schedule.instance().machineNames();
        long[][] ends = schedule.operationEnds();
        StringBuilder text = new StringBuilder(SafeCsv.row(
                "position", "job", "machine", "start", "end", "due", "weight", "tardiness", "weighted_tardiness"));
        for (int position = 0; position < ends.length; position++) {
            Job job = schedule.jobAt(position);
            long tardiness = schedule.tardinessAt(position);
            for (int machine = 0; machine < machines.size(); machine++) {
                boolean last = machine == machines.size() - 1;
                text.append(SafeCsv.row(
                        position + 1,
                        job.name(),
                        machines.get(machine),
                        units.time(ends[position][machine] - job.time(machine)),
                        units.time(ends[position][machine]),
                        units.time(job.due()),
                        units.weight(job.weight()),
                        last ? units.time(tardiness) : null,
                        last ? units.cost(tardiness * job.weight()) : null));
            }
        }
        return text.toString();
    }

    public static String json(Schedule schedule) {
        Units units = schedule.instance().units();
        long[][] ends = schedule.operationEnds();
        Objective objective = schedule.instance().objective();
        // In version 1 the objective is weighted tardiness, so its readers must not take another for that.
        int version = objective.equals(Objective.WEIGHTED_TARDINESS) ? 1 : 2;
        return JsonText.document("flowproof-schedule", version, schedule.instance(), json -> {
            json.writeStringField("objectiveName", objective.name());
            json.writeNumberField("objective", units.cost(schedule.cost()));
            json.writeFieldName("sequence");
            json.writeArray(schedule.names().toArray(String[]::new), 0, ends.length);
            json.writeArrayFieldStart("jobs");
            for (int position = 0; position < ends.length; position++) {
                Job job = schedule.jobAt(position);
                json.writeStartObject();
                json.writeStringField("name", job.name());
                json.writeNumberField("release", units.time(job.release()));
                json.writeNumberField("due", units.time(job.due()));
                json.writeNumberField("weight", units.weight(job.weight()));
                json.writeNumberField("completion", units.time(schedule.completionAt(position)));
                json.writeNumberField("tardiness", units.time(schedule.tardinessAt(position)));
                json.writeArrayFieldStart("operations");
                for (int machine = 0; machine < job.machines(); machine++) {
                    json.writeStartObject();
                    json.writeStringField(
                            "machine", schedule.instance().machineNames().get(machine));
                    json.writeNumberField("start", units.time(ends[position][machine] - job.time(machine)));
                    json.writeNumberField("end", units.time(ends[position][machine]));
                    json.writeEndObject();
                }
                json.writeEndArray();
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }
}
