package org.flowproof.exact.engine.tardiness.kernel;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The engine's two kernels, vector against scalar. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class KernelBenchmark {
    @Param({"5", "10", "20"})
    public int machines = 5;

    @Param({"scalar", "vector"})
    public String kind = "scalar";

    private RowKernels kernels = new ScalarRowKernels();
    private KernelSample sample = new KernelSample(machines);

    @Setup
    public void prepare() {
        kernels = kind.equals("vector") ? new VectorRowKernels() : new ScalarRowKernels();
        sample = new KernelSample(machines);
    }

    @Benchmark
    public void lowerRows() {
        sample.lowerRows(kernels);
    }

    @Benchmark
    public int findBlock() {
        return sample.findBlock(kernels);
    }
}
