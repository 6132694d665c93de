package org.flowproof.study;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.flowproof.instances.parse.Messages;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Objective;
import org.flowproof.study.method.InstanceRows;
import org.flowproof.study.method.InstanceRows.InstanceRow;
import org.flowproof.study.method.StrayRows;
import org.flowproof.study.model.KnownValue;

/**
 * A user's CSV table of best-known values.
 *
 * @param values by the instance's name; of several rows the least counts
 * @param strayNames of the rows that match no instance
 */
record BestKnownTable(Map<String, KnownValue> values, List<String> strayNames) {

    static final BestKnownTable NONE = new BestKnownTable(Map.of(), List.of());
    static final String TITLE = "the table of best-known values";

    private static final String[] VALUE = {"value", "bestknown", "best", "bks", "upperbound", "reference", "objective"};
    private static final Set<String> PROVED = Set.of("optimal", "optimum", "proved", "opt");

    /** Passes over the rows that name another objective, and refuses a table that has no others. */
    static BestKnownTable read(Path file, List<Instance> instances) {
        InstanceRows table = InstanceRows.read(file);
        table.requireColumn(VALUE);
        Objective objective = instances.get(0).objective();
        List<String> names = instances.stream().map(Instance::name).toList();
        Map<String, KnownValue> byName = new HashMap<>();
        for (String name : names) {
            table.rowsOf(name).stream()
                    .filter(row -> row.isFor(objective) && !row.text(VALUE).isEmpty())
                    .map(BestKnownTable::of)
                    .min(Comparator.comparing(KnownValue::value))
                    .ifPresent(known -> byName.put(name, known));
        }
        List<String> strays = table.strayNames(names);
        if (!byName.isEmpty()) {
            return new BestKnownTable(byName, strays);
        }
        throw names.stream()
                .flatMap(name -> table.rowsOf(name).stream())
                .filter(row -> !row.isFor(objective))
                .findFirst()
                .map(row -> row.fault("its value is for the objective " + Messages.quote(row.objectiveName())
                        + ", but this comparison is by " + objective.name()))
                .orElseGet(() -> new BadInputException(file + " has a value for none of the instances"
                        + (strays.isEmpty()
                                ? ", such as " + names.get(0)
                                : ": it names "
                                        + StrayRows.of(TITLE, strays, names).examples())));
    }

    private static KnownValue of(InstanceRow row) {
        BigDecimal value = row.number(VALUE).orElseThrow();
        boolean proved = PROVED.contains(row.text("status", "referencestatus").toLowerCase(Locale.ROOT));
        BigDecimal bound = proved ? value : row.number("lowerbound", "lb").orElse(BigDecimal.ZERO);
        if (bound.compareTo(value) > 0) {
            throw row.fault("the lower bound is above the value");
        }
        return new KnownValue(value, bound);
    }
}
