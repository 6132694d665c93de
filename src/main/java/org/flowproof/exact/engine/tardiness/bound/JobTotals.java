package org.flowproof.exact.engine.tardiness.bound;

import java.util.Arrays;

/** What each job's slot cost and its own cost come to at least, under one set of slot prices. All is in fixed point. */
final class JobTotals {
    /** By job. */
    final long[] least;

    /** By the slot in which the first machine is free, then job: how much more it is if the job runs next. */
    private final long[][] regrets;

    private final int slotBits;

    JobTotals(int jobs, SlotGrid grid) {
        least = new long[jobs];
        regrets = new long[grid.slots + 1][jobs];
        slotBits = grid.bits;
    }

    /** {@code byWait} has the job's least total if it starts within each stride after its release. They reach beyond the slots. */
    void set(int job, int release, int stride, long[] byWait) {
        least[job] = Arrays.stream(byWait).min().orElseThrow();
        for (int slot = 0; slot < regrets.length - 1; slot++) {
            int last = Math.max(0, ((slot + 1) << slotBits) - 1 - release) / stride;
            long total = Long.MAX_VALUE;
            for (int wait = Math.max(0, (slot << slotBits) - release) / stride; wait <= last; wait++) {
                total = Math.min(total, byWait[wait]);
            }
            regrets[slot][job] = total - least[job];
        }
    }

    /** By job, if the first machine is free at this time. */
    long[] regretsAt(int time) {
        return regrets[Math.min(regrets.length - 1, time >> slotBits)];
    }
}
