package org.flowproof.exact.engine.tardiness.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class FloatKernelsTest {
    private static void fill(Random random, float[]... arrays) {
        for (float[] array : arrays) {
            for (int i = 0; i < array.length; i++) {
                array[i] = 100 * random.nextFloat();
            }
        }
    }

    private static float[][] resultsOf(FloatKernels kernels, int seed) {
        Random random = new Random(seed);
        ChildTable table = new ChildTable(1 + seed % 30, 1 + seed % 7);
        fill(random, table.times, table.release, table.due, table.weight, table.base, table.rates, table.front);
        kernels.rankChildren(table);
        float[] pairs = new float[table.lanes * table.lanes];
        kernels.pairCosts(table.times, table.times, table.rates, table.lanes, pairs);
        float[] costs = pairs.clone();
        kernels.softMinima(table.base, pairs, 0.002f, table.due, table.weight);
        return new float[][] {table.ranks, costs, pairs, table.due, table.weight};
    }

    @Test
    void vectorAndScalarKernelsAgreeToTheBit() {
        for (int seed = 0; seed < 60; seed++) {
            assertThat(resultsOf(new VectorFloatKernels(), seed))
                    .isDeepEqualTo(resultsOf(new ScalarFloatKernels(), seed));
        }
    }
}
