package org.flowproof.exact.engine.tardiness.bound;

import java.util.Arrays;
import org.flowproof.exact.engine.shared.JobSets;
import org.flowproof.shop.Branchless;

/** The sums or the minima of a row of numbers over the jobs of a set, looked up eight jobs at a time. */
public final class SetFold {
    /** The minimum over no jobs. */
    static final long NONE = Long.MAX_VALUE / 2;

    private static final int BYTES_PER_WORD = JobSets.BITS / Byte.SIZE;

    private final boolean minimum;
    private final int width;
    private final int groups;
    private final long[] table;

    /** From {@code width} numbers for each job. */
    public SetFold(long[] rows, int width, boolean minimum) {
        this.minimum = minimum;
        this.width = width;
        int jobs = rows.length / width;
        groups = (jobs + Byte.SIZE - 1) / Byte.SIZE;
        table = new long[groups * 256 * width];
        for (int group = 0; group < groups; group++) {
            int empty = group * 256 * width;
            Arrays.fill(table, empty, empty + width, minimum ? NONE : 0);
            int patterns = 1 << Math.min(Byte.SIZE, jobs - group * Byte.SIZE);
            for (int bits = 1; bits < patterns; bits++) {
                int others = empty + (bits & (bits - 1)) * width;
                int row = (group * Byte.SIZE + Integer.numberOfTrailingZeros(bits)) * width;
                for (int i = 0; i < width; i++) {
                    table[empty + bits * width + i] = combine(table[others + i], rows[row + i]);
                }
            }
        }
    }

    static long bytes(int jobs, int width) {
        return (jobs / Byte.SIZE + 1L) * 256 * width * Long.BYTES;
    }

    private long combine(long a, long b) {
        return minimum ? Branchless.min(a, b) : a + b;
    }

    public void fold(long[] sets, int at, long[] into) {
        System.arraycopy(table, (int) (sets[at] & 255) * width, into, 0, width);
        for (int group = 1; group < groups; group++) {
            int bits = (int) (sets[at + group / BYTES_PER_WORD] >>> (group % BYTES_PER_WORD * Byte.SIZE)) & 255;
            int row = (group * 256 + bits) * width;
            for (int i = 0; i < width; i++) {
                into[i] = combine(into[i], table[row + i]);
            }
        }
    }
}
