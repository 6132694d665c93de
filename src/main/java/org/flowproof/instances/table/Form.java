package org.flowproof.instances.table;

import java.util.List;
import org.flowproof.instances.sheet.Row;

/** A way of laying jobs out in rows. It fills a draft from the rows that it is given. */
interface Form {
    void add(Row row);

    /** Completes the draft, and returns the columns of times in the order in which they were used. */
    List<Column> finish();
}
