package org.flowproof.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.flowproof.report.benchmark.PlainBenchmark;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "benchmark", description = "Runs a plain Timefold benchmark config and writes Timefold's report.")
@SuppressWarnings("NullAway.Init")
final class BenchmarkCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "CONFIG.xml", description = "The config, such as benchmarks/exact-vs-heuristics.xml.")
    private Path config;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the report's dated folder goes (default: the config's benchmarkDirectory).")
    private Optional<Path> out = Optional.empty();

    @Override
    public Integer call() {
        PlainBenchmark benchmark = new PlainBenchmark(config, out);
        spec.commandLine().getErr().println("Benchmarking " + config + ": " + benchmark.runCount() + " runs");
        Path report = benchmark.run();
        PrintWriter results = spec.commandLine().getOut();
        results.println(benchmark.scores().text());
        results.println("Report: " + report);
        return ExitCode.DONE;
    }
}
