package org.flowproof.instances.table;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flowproof.instances.parse.Role;
import org.flowproof.instances.sheet.Cell;
import org.flowproof.instances.words.Vocabulary;

/** Recognises the long form: a column of machines beside a single column of times. */
final class LongColumns {
    private LongColumns() {}

    /** Gives the roles of machine, time and step, if the headers are those of the long form. */
    static void assign(Columns columns) {
        List<Column> times = columns.with(Role.TIME).isEmpty()
                ? columns.open().stream()
                        .filter(column -> column.label.is(Vocabulary.TIME))
                        .toList()
                : columns.with(Role.TIME);
        Column job = columns.one(Role.JOB).orElse(null);
        if (times.size() != 1) {
            return;
        }
        List<Column> steps = columns.all.stream()
                .filter(column -> (column.role == null && column.label.role() == Role.STEP)
                        || (column.role == Role.IGNORE
                                && !column.stated
                                && column.label.key().matches("order|task( id| no)?")))
                .toList();
        Column machine = columns.one(Role.MACHINE)
                .or(() -> columns.open().stream()
                        .filter(column -> column.label.role() == Role.MACHINE)
                        .findFirst())
                .or(() -> steps.stream()
                        .filter(column -> job != null && (column.repeats() || job.repeats()))
                        .min(Comparator.comparing(Column::isMostlyValues)))
                .orElse(null);
        if (machine != null) {
            machine.role = Role.MACHINE;
            times.get(0).role = Role.TIME;
            for (Column column : steps) {
                if (!column.equals(machine)) {
                    boolean orders = columns.with(Role.STEP).isEmpty()
                            && column.isMostlyValues()
                            && (column.role == null || (job != null && variesWithin(job, column)));
                    column.role = orders ? Role.STEP : Role.IGNORE;
                }
            }
        }
    }

    /** An order number is the same in all of a job's rows, and the order of its operations is not. */
    private static boolean variesWithin(Column job, Column column) {
        Map<Cell, Cell> first = new HashMap<>();
        for (int i = 0; i < Math.min(job.cells.size(), column.cells.size()); i++) {
            Cell earlier = first.putIfAbsent(job.cells.get(i), column.cells.get(i));
            if (earlier != null && !earlier.equals(column.cells.get(i))) {
                return true;
            }
        }
        return false;
    }
}
