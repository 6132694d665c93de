package org.flowproof.report.timefold;

import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import ai.timefold.solver.benchmark.config.ProblemBenchmarksConfig;
import ai.timefold.solver.benchmark.config.SolverBenchmarkConfig;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.flowproof.shop.BadInputException;
import org.flowproof.timefold.run.ConfigChecks;
import org.xml.sax.SAXParseException;

/** Reads a benchmark config and finds its input files. */
final class BenchmarkFile {
    private BenchmarkFile() {}

    static PlannerBenchmarkConfig read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(file + ": no such file");
        }
        PlannerBenchmarkConfig config;
        try {
            ConfigChecks.requireClasses(
                    new String(Files.readAllBytes(file), StandardCharsets.UTF_8),
                    Thread.currentThread().getContextClassLoader());
            config = PlannerBenchmarkConfig.createFromXmlFile(file.toFile());
        } catch (IOException | IllegalArgumentException | IllegalStateException fault) {
            throw refusal(file + " is not a valid Timefold benchmark config", fault);
        }
        List<SolverBenchmarkConfig> solvers =
                Objects.requireNonNullElse(config.getSolverBenchmarkConfigList(), List.of());
        Stream.concat(Stream.ofNullable(config.getInheritedSolverBenchmarkConfig()), solvers.stream())
                .flatMap(solver -> Stream.ofNullable(solver.getProblemBenchmarksConfig()))
                .forEach(problems -> locateInputs(problems, file));
        return config;
    }

    private static void locateInputs(ProblemBenchmarksConfig problems, Path config) {
        List<File> inputs = problems.getInputSolutionFileList();
        if (inputs != null) {
            problems.setInputSolutionFileList(
                    inputs.stream().map(input -> locate(input, config)).toList());
        }
    }

    /** Timefold looks in the working directory. Looking near the config too lets one run from anywhere. */
    private static File locate(File input, Path config) {
        Path folder = config.toAbsolutePath().normalize().resolveSibling("");
        return Stream.of(input.toPath(), folder.resolve(input.toPath()), folder.resolveSibling(input.toPath()))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new BadInputException(config + ": the inputSolutionFile " + input
                        + " is not in the working directory, the config's folder or the folder above it"))
                .toFile();
    }

    /** Timefold wraps the message that names the cause, such as a line number, in vaguer ones. */
    static BadInputException refusal(String what, Throwable fault) {
        Set<String> messages = new LinkedHashSet<>();
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInputException) {
                return new BadInputException(what + ": " + cause.getMessage());
            }
            if (cause instanceof SAXParseException parse) {
                return new BadInputException(what + ": line " + parse.getLineNumber() + ": " + parse.getMessage());
            }
            if (cause.getMessage() != null) {
                messages.add(cause.getMessage());
            }
        }
        return new BadInputException(what + ": " + (messages.isEmpty() ? fault : String.join("\n  ", messages)));
    }
}
