package org.flowproof.cli.solve;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Objective;
import org.flowproof.shop.Schedule;
import org.flowproof.timefold.run.RunResult;
import org.jspecify.annotations.Nullable;

/** A result for scripts: one JSON object on one line. It streams, since an ObjectMapper is slow to start. */
final class ResultJson {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    private static final Pattern DASH = Pattern.compile("-(.)");

    private final Instance instance;
    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    ResultJson(Instance instance) {
        this.instance = instance;
        put("instance", instance.name()).put("jobs", instance.jobCount()).put("machines", instance.machineCount());
    }

    /** The value is a string, a number, a boolean, a list of strings or null. */
    ResultJson put(String name, @Nullable Object value) {
        fields.put(name, value);
        return this;
    }

    ResultJson cost(String name, long scaled) {
        return put(name, instance.units().cost(scaled));
    }

    /** The objective's name, and the schedule's value under every objective. */
    ResultJson measures(Schedule schedule) {
        if (!instance.legend().title().isEmpty()) {
            put("title", instance.legend().title());
        }
        put("objectiveName", instance.objective().name());
        for (Objective objective : Objective.all()) {
            put(
                    DASH.matcher(objective.name())
                            .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT)),
                    schedule.value(objective));
        }
        return this;
    }

    ResultJson seconds(String name, Duration time) {
        return put(name, BigDecimal.valueOf(time.toNanos(), 9).setScale(6, RoundingMode.UP));
    }

    ResultJson work(RunResult result) {
        return put("nodes", result.nodes())
                .seconds("seconds", result.elapsed())
                .put("stopReason", result.end().label());
    }

    @Override
    public String toString() {
        StringWriter line = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(line)) {
            json.writeStartObject();
            for (Map.Entry<String, @Nullable Object> field : fields.entrySet()) {
                json.writeFieldName(field.getKey());
                if (field.getValue() instanceof List<?> list) {
                    json.writeArray(list.stream().map(String::valueOf).toArray(String[]::new), 0, list.size());
                } else {
                    json.writeObject(field.getValue());
                }
            }
            json.writeEndObject();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return line.toString();
    }
}
