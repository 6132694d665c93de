package org.flowproof.instances;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.flowproof.instances.parse.Draft;
import org.flowproof.instances.parse.InputLimits;
import org.flowproof.instances.parse.Messages;
import org.flowproof.instances.parse.NotAnInstanceException;
import org.flowproof.instances.parse.Text;
import org.flowproof.shop.BadInputException;
import org.jspecify.annotations.Nullable;

/** Streams the instances of a JSON file: one object, an array of them, or one after another. */
final class JsonFileParser {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxStringLength(1 << 20).build())
            .build();

    private JsonFileParser() {}

    static List<Draft> parse(Text text, @Nullable Integer places) {
        requireOurs(text);
        try (JsonParser json = FACTORY.createParser(text.open())) {
            json.enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION.mappedFeature());
            try {
                return instances(text, json, places);
            } catch (JsonProcessingException fault) {
                String cause = fault.getOriginalMessage()
                        .replaceFirst("(?s)\\s*(\\(start marker|\\(for \\w+ starting|: enable `).*", "");
                throw Messages.fault(
                        place(text, json.currentLocation()), "not valid JSON: " + Messages.printable(cause));
            } catch (BadInputException fault) {
                throw Messages.fault(place(text, json.currentTokenLocation()), fault);
            }
        } catch (IOException fault) {
            throw Messages.fault(text.source(), "not valid JSON: " + fault.getMessage());
        }
    }

    private static List<Draft> instances(Text text, JsonParser json, @Nullable Integer places) throws IOException {
        List<Draft> drafts = new ArrayList<>();
        long operations = 0;
        for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
            if (token != JsonToken.START_ARRAY && token != JsonToken.END_ARRAY) {
                Draft draft = new JsonInstanceParser(text.source(), json, places).read();
                text.notice().ifPresent(draft.notices::add);
                drafts.add(draft);
                operations += draft.times.size();
                InputLimits.require(drafts.size(), InputLimits.INSTANCES_IN_A_FILE, "instances");
                InputLimits.require(operations, InputLimits.OPERATIONS, "operations");
            }
        }
        return drafts;
    }

    /** Looks at the first object's own keys alone, so that a newer version is named before any key that it adds. */
    private static void requireOurs(Text text) {
        String format = "";
        String version = "";
        boolean hasJobs = false;
        try (JsonParser json = FACTORY.createParser(text.open())) {
            if (json.nextToken() == JsonToken.START_ARRAY) {
                json.nextToken();
            }
            while ((format.isEmpty() || version.isEmpty()) && json.nextToken() == JsonToken.FIELD_NAME) {
                String key = json.currentName();
                hasJobs |= json.nextToken() == JsonToken.START_ARRAY && key.equals("jobs");
                format = key.equals("format") ? json.getText() : format;
                version = key.equals("version") ? json.getText() : version;
                json.skipChildren();
            }
        } catch (IOException malformed) {
            // The full parse says where.
            hasJobs = true;
        }
        if (format.isEmpty() ? !hasJobs : !format.equals(InstanceJson.FORMAT)) {
            throw new NotAnInstanceException(text.source() + ": this JSON is not an instance, which has \"format\": \""
                    + InstanceJson.FORMAT + "\" and a list of \"jobs\"");
        }
        if (version.matches("\\d{1,9}") && Integer.parseInt(version) > InstanceJson.VERSION) {
            throw Messages.fault(text.source(), JsonInstanceParser.unknownVersion(version));
        }
    }

    private static String place(Text text, JsonLocation location) {
        return text.source() + ", line " + location.getLineNr() + ", column " + location.getColumnNr();
    }
}
