package org.flowproof.exact.engine.tardiness.kernel;

/** The inner loops that only steer, so floats will do. Scalar and vector kernels give identical results. */
public interface FloatKernels {
    /** Every size is a multiple of this. */
    int LANES = 8;

    static int padded(int count) {
        return (count + LANES - 1) / LANES * LANES;
    }

    /** Writes each lane's rank: its base, its own cost after the front, and the rates times its ends. */
    void rankChildren(ChildTable table);

    /**
     * For each job a before and job b after, writes to {@code pairs[a * size + b]} the sum of {@code shares[i]} times
     * the difference between a's time on machine i and b's on machine i - 1. Times are by machine, then job.
     */
    void pairCosts(float[] before, float[] after, float[] shares, int size, float[] pairs);

    /**
     * For each b, finds the least over a of {@code values[a]} plus their pair. It replaces each pair by about the
     * exponential of minus {@code sharpness} times its excess over that, and adds those up.
     */
    void softMinima(float[] values, float[] pairs, float sharpness, float[] least, float[] sums);
}
