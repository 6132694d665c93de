package org.flowproof.exact.engine.tardiness.kernel;

import java.util.Arrays;

/** One lane at a time. */
public final class ScalarFloatKernels implements FloatKernels {
    @Override
    public void rankChildren(ChildTable table) {
        for (int lane = 0; lane < table.lanes; lane++) {
            float end = table.release[lane];
            float rank = table.base[lane];
            for (int machine = 0; machine < table.front.length; machine++) {
                end = Math.max(end, table.front[machine]) + table.times[machine * table.lanes + lane];
                rank += end * table.rates[machine];
            }
            table.ranks[lane] = rank + Math.max(0, end - table.due[lane]) * table.weight[lane];
        }
    }

    @Override
    public void pairCosts(float[] before, float[] after, float[] shares, int size, float[] pairs) {
        Arrays.fill(pairs, 0);
        for (int a = 0; a < size; a++) {
            for (int machine = 1; machine < shares.length; machine++) {
                float time = before[machine * size + a];
                for (int b = 0; b < size; b++) {
                    pairs[a * size + b] += Math.abs(after[(machine - 1) * size + b] - time) * shares[machine];
                }
            }
        }
    }

    @Override
    public void softMinima(float[] values, float[] pairs, float sharpness, float[] least, float[] sums) {
        int size = values.length;
        for (int b = 0; b < size; b++) {
            float lowest = Float.MAX_VALUE;
            for (int a = 0; a < size; a++) {
                float value = pairs[a * size + b] + values[a];
                lowest = value < lowest ? value : lowest;
            }
            float sum = 0;
            for (int a = 0; a < size; a++) {
                float root = Math.max(0, (lowest - (pairs[a * size + b] + values[a])) * (sharpness / 8) + 1);
                float square = root * root;
                pairs[a * size + b] = (square * square) * (square * square);
                sum += pairs[a * size + b];
            }
            least[b] = lowest;
            sums[b] = sum;
        }
    }
}
