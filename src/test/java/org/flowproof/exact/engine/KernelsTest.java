package org.flowproof.exact.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.flowproof.exact.Outcome;
import org.flowproof.exact.SolveOptions;
import org.flowproof.shop.Instance;
import org.flowproof.shop.RandomInstances;
import org.junit.jupiter.api.Test;

class KernelsTest {
    @Test
    void vectorAndScalarLowerRowsAlike() {
        for (int seed = 0; seed < 500; seed++) {
            Random random = new Random(seed);
            int machines = 1 + random.nextInt(12);
            EdgeStep step = new EdgeStep(machines, random.nextInt(5), risingRows(random, 4));
            Arrays.setAll(step.enter, row -> random.nextInt(-150, 150));
            Arrays.setAll(step.leave, row -> random.nextInt(-150, 150));
            Arrays.setAll(step.rampAt, row -> random.nextInt(3 * Grid.CELLS));
            step.jobAtFloor = (short) random.nextInt(Grid.CEILING / 4);
            step.restAtFloor = (short) random.nextInt(Grid.CEILING / 2);
            short[] next = risingRows(random, machines + 1);
            short[] byScalar = risingRows(random, machines + 2);
            short[] byVector = byScalar.clone();

            new VectorKernels().lowerRows(step, byVector, 2 * Grid.CELLS, next, Grid.CELLS);
            new ScalarKernels().lowerRows(step, byScalar, 2 * Grid.CELLS, next, Grid.CELLS);

            assertThat(byVector).as("seed %d", seed).isEqualTo(byScalar);
        }
    }

    private static short[] risingRows(Random random, int rows) {
        short[] cells = new short[rows * Grid.CELLS];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = (short) Math.min(Grid.CEILING, (i % Grid.CELLS == 0 ? 0 : cells[i - 1]) + random.nextInt(2200));
        }
        return cells;
    }

    @Test
    void vectorAndScalarFindTheSameBlock() {
        Set<Integer> answers = new HashSet<>();
        for (int seed = 0; seed < 500; seed++) {
            Random random = new Random(seed);
            short[] probe = shorts(random, 1 + random.nextInt(8));
            short[] blocks = shorts(random, 5 * probe.length * Kernels.BLOCK);
            int found = new ScalarKernels().findBlock(blocks, seed % 2, 5, probe);

            assertThat(new VectorKernels().findBlock(blocks, seed % 2, 5, probe))
                    .as("seed %d", seed)
                    .isEqualTo(found);
            answers.add(found);
        }
        assertThat(answers).hasSize(6);
    }

    private static short[] shorts(Random random, int count) {
        short[] values = new short[count];
        for (int i = 0; i < count; i++) {
            values[i] = (short) (random.nextInt(-4, 5) * 4000);
        }
        return values;
    }

    @Test
    void aWholeSearchIsTheSameWithEither() {
        SolveOptions options = SolveOptions.defaults().withThreads(1);
        for (int seed = 0; seed < 10; seed++) {
            Instance instance = RandomInstances.typical(seed, 11, 2 + seed, 0.5, 0.5);
            Outcome scalar = new TunedEngine(Rig.BARE).solve(instance, options);

            assertThat(new TunedEngine(Rig.VECTORS).solve(instance, options)).isEqualTo(scalar);
        }
    }
}
