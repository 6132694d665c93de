package org.flowproof.exact.engine.tardiness.waist;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.flowproof.exact.engine.shared.MemoryBudget;

/**
 * The starts that a {@link Bridge} has refuted. Another order of the same jobs that costs no less and frees no machine
 * sooner can do no better, so it is refuted too.
 */
final class RefutedStarts {
    private static final long ENTRY_BYTES = 200;

    private final int machines;
    private final MemoryBudget memory;
    private final Map<BitSet, long[]> bySet = new HashMap<>();
    private long bytes;

    RefutedStarts(int machines, MemoryBudget memory) {
        this.machines = machines;
        this.memory = memory;
    }

    boolean covers(BitSet jobs, long[] free, long cost) {
        long[] known = bySet.get(jobs);
        for (int at = 0; known != null && at < known.length; at += machines + 1) {
            int machine = 0;
            while (machine < machines && known[at + machine] <= free[machine]) {
                machine++;
            }
            if (machine == machines && known[at + machines] <= cost) {
                return true;
            }
        }
        return false;
    }

    /** Does nothing once this holds an eighth of the budget. */
    void add(BitSet jobs, long[] free, long cost) {
        long more = ENTRY_BYTES + (long) machines * Long.BYTES;
        if (bytes + more > memory.limit() / 8) {
            return;
        }
        memory.take(more);
        bytes += more;
        long[] known = bySet.getOrDefault(jobs, new long[0]);
        long[] longer = new long[known.length + machines + 1];
        System.arraycopy(free, 0, longer, 0, machines);
        longer[machines] = cost;
        System.arraycopy(known, 0, longer, machines + 1, known.length);
        bySet.put((BitSet) jobs.clone(), longer);
    }

    void release() {
        memory.give(bytes);
        bytes = 0;
        bySet.clear();
    }
}
