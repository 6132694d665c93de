package org.flowproof.instances;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.flowproof.instances.parse.DecimalList;
import org.flowproof.instances.parse.Decimals;
import org.flowproof.instances.parse.Draft;
import org.flowproof.instances.parse.InputLimits;
import org.flowproof.instances.parse.Messages;
import org.flowproof.shop.BadInputException;
import org.jspecify.annotations.Nullable;

/** Reads the object at the parser. An unknown key is a fault, or a misspelt "due" would pass as no due date. */
final class JsonInstanceParser {
    private final JsonParser json;
    private final @Nullable Integer places;
    private final Draft draft;
    private final Set<String> names = new HashSet<>();
    private final List<BigDecimal> releases = new ArrayList<>();
    private int machines;

    JsonInstanceParser(String source, JsonParser json, @Nullable Integer places) {
        this.json = json;
        this.places = places;
        draft = new Draft(source, Format.JSON);
    }

    Draft read() throws IOException {
        expect(JsonToken.START_OBJECT, "an instance must be an object");
        boolean versioned = false;
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            json.nextToken();
            switch (key) {
                case "$schema", "description" -> text(key);
                case "format" ->
                    require(text(key).equals(InstanceJson.FORMAT), "the format must be " + InstanceJson.FORMAT);
                case "version" -> {
                    require(
                            number(key).compareTo(BigDecimal.valueOf(InstanceJson.VERSION)) == 0,
                            unknownVersion(json.getText()));
                    versioned = true;
                }
                case "name" -> draft.title = text(key);
                case "machines" -> readMachines();
                case "jobs" -> readJobs();
                default ->
                    throw unknownKey(key, "an instance has format, version, name, description, machines and jobs");
            }
        }
        require(versioned, "the instance lacks \"version\": " + InstanceJson.VERSION);
        require(!names.isEmpty(), "the instance has no jobs");
        if (draft.machineNames.isEmpty()) {
            draft.numberMachines(machines);
        }
        require(
                draft.machineNames.size() == machines,
                "\"machines\" has " + Messages.count(draft.machineNames.size(), "name") + ", but each job has "
                        + Messages.count(machines, "time"));
        if (releases.stream().anyMatch(release -> release.signum() > 0)) {
            releases.forEach(draft.releases::add);
        }
        draft.description.add("version " + InstanceJson.VERSION);
        return draft;
    }

    static String unknownVersion(String version) {
        return "this is version " + Messages.brief(version) + " of the format, and this release reads version "
                + InstanceJson.VERSION + "; a newer file needs a newer Flowproof";
    }

    private void readMachines() throws IOException {
        expect(JsonToken.START_ARRAY, "\"machines\" must be a list of names");
        while (json.nextToken() != JsonToken.END_ARRAY) {
            draft.machineNames.add(text("machines"));
            InputLimits.check(1, draft.machineNames.size());
        }
    }

    private void readJobs() throws IOException {
        expect(JsonToken.START_ARRAY, "\"jobs\" must be a list");
        while (json.nextToken() != JsonToken.END_ARRAY) {
            readJob();
        }
    }

    private void readJob() throws IOException {
        expect(JsonToken.START_OBJECT, "a job must be an object");
        int before = draft.times.size();
        String name = Integer.toString(names.size() + 1);
        BigDecimal release = BigDecimal.ZERO;
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            json.nextToken();
            switch (key) {
                case "name" -> name = json.hasToken(JsonToken.VALUE_NUMBER_INT) ? json.getText() : text(key);
                case "times" -> readTimes(before);
                case "due" -> draft.dueDates.add(number(key));
                case "weight" -> draft.weights.add(Decimals.notNegative(number(key), "weight"));
                case "release" -> release = Decimals.notNegative(number(key), "release date");
                default -> throw unknownKey(key, "a job has name, times, due, weight and release");
            }
        }
        int count = draft.times.size() - before;
        machines = names.isEmpty() ? count : machines;
        require(!name.isBlank(), "a job's name is empty");
        require(names.add(name), "duplicate job name " + Messages.quote(name));
        require(count > 0, "job " + Messages.quote(name) + " has no times");
        require(
                count == machines,
                "job " + Messages.quote(name) + " has " + Messages.count(count, "time") + ", but the first job has "
                        + machines);
        requireInAllOrNone(draft.dueDates, "due");
        requireInAllOrNone(draft.weights, "weight");
        InputLimits.check(names.size(), machines);
        draft.jobNames.add(name);
        releases.add(release);
    }

    private void readTimes(int before) throws IOException {
        expect(JsonToken.START_ARRAY, "\"times\" must be a list of numbers");
        while (json.nextToken() != JsonToken.END_ARRAY) {
            draft.times.add(Decimals.notNegative(number("times"), "processing time"));
            InputLimits.check(1, (long) draft.times.size() - before);
        }
    }

    private void requireInAllOrNone(DecimalList values, String key) {
        require(
                values.isEmpty() || values.size() == names.size(),
                "some jobs have \"" + key + "\" and some do not; give it for all or for none");
    }

    private BigDecimal number(String key) throws IOException {
        if (!json.hasToken(JsonToken.VALUE_NUMBER_INT) && !json.hasToken(JsonToken.VALUE_NUMBER_FLOAT)) {
            throw new BadInputException(
                    "\"" + key + "\" needs a number, not the text " + Messages.quote(json.getText()));
        }
        try {
            return Decimals.checked(json.getDecimalValue(), key.equals("version") ? null : places);
        } catch (NumberFormatException | ArithmeticException fault) {
            throw new BadInputException(Messages.quote(json.getText()) + " is out of range", fault);
        }
    }

    private String text(String key) throws IOException {
        expect(JsonToken.VALUE_STRING, "\"" + key + "\" needs text in quotes");
        return json.getText();
    }

    private void expect(JsonToken token, String message) {
        require(json.hasToken(token), message);
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new BadInputException(message);
        }
    }

    private static BadInputException unknownKey(String key, String known) {
        return new BadInputException("unknown key " + Messages.quote(key) + "; " + known);
    }
}
