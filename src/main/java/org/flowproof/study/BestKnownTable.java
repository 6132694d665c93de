package org.flowproof.study;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.Instance;
import org.flowproof.study.method.InstanceRows;
import org.flowproof.study.method.InstanceRows.InstanceRow;
import org.flowproof.study.model.KnownValue;

/** Reads a user's CSV table of best-known values. */
final class BestKnownTable {
    private static final String[] VALUE = {"value", "bestknown", "best", "bks", "upperbound", "reference", "objective"};
    private static final Set<String> PROVED = Set.of("optimal", "optimum", "proved", "opt");

    private BestKnownTable() {}

    /** Its entries for these instances by name. Of several rows the least counts. */
    static Map<String, KnownValue> read(Path file, List<Instance> instances) {
        InstanceRows table = InstanceRows.read(file);
        table.requireColumn(VALUE);
        Map<String, KnownValue> byName = new HashMap<>();
        for (Instance instance : instances) {
            table.rowsOf(instance.name()).stream()
                    .filter(row -> !row.text(VALUE).isEmpty())
                    .map(BestKnownTable::of)
                    .min(Comparator.comparing(KnownValue::value))
                    .ifPresent(known -> byName.put(instance.name(), known));
        }
        if (byName.isEmpty()) {
            throw new BadInputException(file + " has a value for none of the instances, such as "
                    + instances.get(0).name());
        }
        return byName;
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
