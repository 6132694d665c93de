package org.flowproof.exact.engine.tardiness.position;

import java.util.Arrays;

/** The nearest row that never rises and is never negative, by pooling neighbours that are out of order. */
final class FallingFit {
    private final double[] sums;
    private final int[] counts;

    FallingFit(int length) {
        sums = new double[length];
        counts = new int[length];
    }

    void apply(double[] row) {
        int pools = 0;
        for (double value : row) {
            double sum = value;
            int count = 1;
            while (pools > 0 && sums[pools - 1] * count < sum * counts[pools - 1]) {
                sum += sums[--pools];
                count += counts[pools];
            }
            sums[pools] = sum;
            counts[pools++] = count;
        }
        for (int pool = 0, at = 0; pool < pools; at += counts[pool++]) {
            Arrays.fill(row, at, at + counts[pool], Math.max(0, sums[pool] / counts[pool]));
        }
    }
}
