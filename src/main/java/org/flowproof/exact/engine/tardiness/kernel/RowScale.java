package org.flowproof.exact.engine.tardiness.kernel;

import java.util.Arrays;
import org.flowproof.exact.engine.shared.MemoryBudget;
import org.flowproof.exact.engine.shared.Workers;
import org.flowproof.exact.engine.tardiness.bound.CoarseShop;

/**
 * The scales of a {@code CostToGoTable}, and each job's cost on them.
 *
 * <p>A row has 16 cells, 2^{@link #timeShift} ticks apart. A cell holds a cost divided by 2^{@link #costShift}, rounded
 * down and cut off at {@link #CEILING}: all of which only lowers a bound.
 */
public final class RowScale {
    public static final int CELLS = 16;

    /** Two cells can be added without overflow. */
    public static final short CEILING = Short.MAX_VALUE / 2;

    public final int timeShift;
    public final int costShift;

    /** Job costs, laid out so that those at times t, t + step, t + 2 step and so on are neighbours. */
    public final short[] ramps;

    private final int rampLength;

    /** For a search that wants costs below {@code limit}. */
    public RowScale(CoarseShop shop, int timeShift, long limit, Workers workers) {
        this.timeShift = timeShift;
        int shift = 0;
        while (limit >> shift >= CEILING) {
            shift++;
        }
        costShift = shift;
        rampLength = rampLength(shop, timeShift);
        ramps = new short[MemoryBudget.length(bytes(shop, timeShift) / Short.BYTES)];
        workers.forEach(shop.jobs, rampLength << timeShift, (from, to) -> {
            for (int job = from; job < to; job++) {
                for (int phase = 0; phase < 1 << timeShift; phase++) {
                    fillRamp(shop, job, phase - (1 << timeShift));
                }
            }
        });
    }

    private static int rampLength(CoarseShop shop, int timeShift) {
        return (shop.horizon >> timeShift) + CELLS + 2;
    }

    public static long bytes(CoarseShop shop, int timeShift) {
        return ((long) shop.jobs << timeShift) * rampLength(shop, timeShift) * Short.BYTES;
    }

    private void fillRamp(CoarseShop shop, int job, int start) {
        int at = rampAt(job, start);
        // Before the due date the cells stay 0, and from the ceiling on they are all the same.
        int step = (shop.due[job] - start - 1) >> timeShift;
        for (short last = 0; step < rampLength && last < CEILING; step++) {
            last = cell(shop.cost(job, Math.max(0, Math.min(shop.horizon, start + (step << timeShift)))));
            ramps[at + step] = last;
        }
        Arrays.fill(ramps, at + step, at + rampLength, CEILING);
    }

    /** Where the job's costs start for ending at this time, which may be up to a step below 0. */
    public int rampAt(int job, int completion) {
        int phase = completion & ((1 << timeShift) - 1);
        int steps = Math.min(rampLength - CELLS, (completion >> timeShift) + 1);
        return ((job << timeShift) + phase) * rampLength + steps;
    }

    public short cell(long cost) {
        return (short) Math.min(CEILING, cost >> costShift);
    }
}
