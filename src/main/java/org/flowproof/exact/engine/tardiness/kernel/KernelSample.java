package org.flowproof.exact.engine.tardiness.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.flowproof.exact.engine.shared.FastestKernels;
import org.flowproof.exact.engine.shared.KernelChoice;

/** Made-up input, shaped like a search's, on which kernels are warmed up and timed. Each call uses the next case. */
public final class KernelSample {
    /** The lambda keeps the vector class from loading early. */
    @SuppressWarnings("Convert2MethodRef")
    private static final KernelChoice<RowKernels> TRIAL = new FastestKernels<>(
            FastestKernels.USUAL_WAIT, new ScalarRowKernels(), () -> VectorRowKernels.ifInHardware(), () -> {
                KernelSample sample = new KernelSample(6);
                return List.of(sample::lowerRows, sample::findBlock);
            });

    /** A layer of so much work promises that vectors will pay, so it brings their trial on so many times sooner. */
    private static final long WIDE_LAYER = 25_000;

    private static final int URGENCY = 50;

    /** The choice that all searches of this JVM share. */
    public static final KernelChoice<RowKernels> FASTEST =
            work -> TRIAL.choose(work < WIDE_LAYER ? work : URGENCY * work);

    private static final int CASES = 64;
    private static final int BLOCKS = 8;

    private final EdgeStep[] steps = new EdgeStep[CASES];
    private final short[][] probes = new short[CASES][];
    private final short[] next;
    private final short[] cells;
    private final short[] blocks;
    private int turn;

    KernelSample(int machines) {
        SplittableRandom random = new SplittableRandom(1);
        next = new short[machines * RowScale.CELLS];
        for (int i = 0; i < next.length; i++) {
            next[i] = (short) (1000 + i % RowScale.CELLS * 100 + random.nextInt(100));
        }
        cells = new short[next.length];
        Arrays.fill(cells, RowScale.CEILING);
        blocks = draw(random, BLOCKS * machines * RowKernels.BLOCK, 1000);
        for (int i = 0; i < CASES; i++) {
            steps[i] = new EdgeStep(machines, 3, next);
            steps[i].costToGoAtFloor = 1050;
            for (int machine = 0; machine < machines; machine++) {
                steps[i].enter[machine] = random.nextInt(-80, 80);
                steps[i].leave[machine] = random.nextInt(-120, 80);
            }
            probes[i] = draw(random, machines, 1000);
        }
    }

    private static short[] draw(SplittableRandom random, int count, int bound) {
        short[] values = new short[count];
        for (int i = 0; i < count; i++) {
            values[i] = (short) random.nextInt(bound);
        }
        return values;
    }

    void lowerRows(RowKernels kernels) {
        turn = (turn + 1) % CASES;
        kernels.lowerRows(steps[turn], cells, 0, next, 0);
    }

    int findBlock(RowKernels kernels) {
        turn = (turn + 1) % CASES;
        return kernels.findBlock(blocks, turn % 2, turn % BLOCKS + 1, probes[turn]);
    }
}
