package org.flowproof.instances;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.flowproof.instances.parse.Draft;
import org.flowproof.instances.parse.Text;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Job;
import org.flowproof.shop.Units;

/** Our own format, which holds everything that an instance does. Its schema is docs/instance.schema.json. */
public final class InstanceJson {
    static final String FORMAT = "flowproof-instance";
    static final int VERSION = 1;

    private InstanceJson() {}

    /** The instance as a JSON document of the current version. */
    public static String write(Instance instance) {
        Units units = instance.units();
        return JsonText.document(FORMAT, VERSION, instance, json -> {
            json.writeArrayFieldStart("jobs");
            for (Job job : instance.jobs()) {
                json.writeStartObject();
                json.writeStringField("name", job.name());
                json.writeArrayFieldStart("times");
                for (long time : job.times()) {
                    json.writeNumber(units.time(time));
                }
                json.writeEndArray();
                json.writeNumberField("due", units.time(job.due()));
                json.writeNumberField("weight", units.weight(job.weight()));
                json.writeNumberField("release", units.time(job.release()));
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    /** One instance, under the name that the document gives it. */
    public static Instance read(String json) {
        List<Draft> drafts = JsonFileParser.parse(
                Text.decode("JSON", json.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8), null);
        if (drafts.size() != 1) {
            throw new BadInputException("the JSON holds " + drafts.size() + " instances, not one");
        }
        Draft draft = drafts.get(0);
        return draft.build(draft.title.isEmpty() ? "instance" : draft.title);
    }
}
