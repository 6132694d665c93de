package org.flowproof.exact.engine.tardiness.forward;

import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.MemoryBudget;

/** Partial schedules of one set of jobs, in exact numbers. */
final class States {
    static final States NONE = new States(0, 0, 0);

    /** For each state, the time until which each machine is busy, then the cost so far. */
    final long[] values;

    final Trail[] trails;

    /** The weight of the jobs that are not in the set. */
    final long weightLeft;

    /** The least bound of any of the states. */
    long bound = FlatShop.DEAD;

    States(int count, int machines, long weightLeft) {
        values = new long[MemoryBudget.length(count * (machines + 1L))];
        trails = new Trail[count];
        this.weightLeft = weightLeft;
    }

    int count() {
        return trails.length;
    }

    /** Without the trails' own objects, which outlive the states. */
    long bytes() {
        return count() == 0 ? 0 : bytes(count(), values.length / count() - 1);
    }

    /** With the set's place in the arrays of its layer. */
    static long bytes(long count, int machines) {
        return 88 + count * ((machines + 1L) * Long.BYTES + Integer.BYTES);
    }
}
