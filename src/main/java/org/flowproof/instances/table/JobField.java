package org.flowproof.instances.table;

import java.util.ArrayList;
import java.util.List;
import org.flowproof.instances.parse.DecimalList;
import org.flowproof.instances.parse.Draft;
import org.flowproof.instances.parse.Role;

/** A column with one value for each job, and the draft's list that it goes to. */
record JobField(Column column, DecimalList list) {
    static final List<Role> ROLES = List.of(Role.DUE, Role.WEIGHT, Role.RELEASE);

    static List<JobField> of(Columns columns, Draft draft) {
        List<JobField> fields = new ArrayList<>();
        ROLES.forEach(role ->
                columns.one(role).ifPresent(column -> fields.add(new JobField(column, draft.list(role)))));
        return fields;
    }
}
