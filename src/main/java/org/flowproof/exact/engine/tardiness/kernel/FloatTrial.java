package org.flowproof.exact.engine.tardiness.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.flowproof.exact.engine.shared.FastestKernels;
import org.flowproof.exact.engine.shared.KernelChoice;

/** The trial that picks between the two kinds of {@link FloatKernels}. */
public final class FloatTrial {
    /** The lambda keeps the vector class from loading early. */
    @SuppressWarnings("Convert2MethodRef")
    public static final KernelChoice<FloatKernels> FASTEST = new FastestKernels<>(
            FastestKernels.USUAL_WAIT / 10,
            new ScalarFloatKernels(),
            () -> VectorFloatKernels.ifInHardware(),
            FloatTrial::exercises);

    private static final int SIZE = 16;
    private static final int MACHINES = 8;

    private FloatTrial() {}

    private static List<Consumer<FloatKernels>> exercises() {
        ChildTable table = new ChildTable(SIZE, MACHINES);
        for (int i = 0; i < table.times.length; i++) {
            table.times[i] = i * 37 % 100;
        }
        Arrays.fill(table.rates, 1);
        float[] pairs = new float[SIZE * SIZE];
        return List.of(
                kernels -> kernels.rankChildren(table),
                kernels -> kernels.pairCosts(table.times, table.times, table.rates, SIZE, pairs),
                kernels -> kernels.softMinima(table.base, pairs, 1, table.ranks, table.due));
    }
}
