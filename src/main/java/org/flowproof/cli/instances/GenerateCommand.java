package org.flowproof.cli.instances;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.flowproof.cli.common.ExitCode;
import org.flowproof.instances.DueDateClass;
import org.flowproof.instances.Generator;
import org.flowproof.instances.InstanceWriter;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.DueDateFactors;
import org.flowproof.shop.Instance;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "generate",
        description = "Writes random instances with the paper's generator, and prints their paths.",
        sortOptions = false)
public final class GenerateCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Option(names = "--jobs", required = true, paramLabel = "N", description = "Jobs in an instance.")
    int jobs;

    @Option(names = "--machines", required = true, paramLabel = "M", description = "Machines in an instance.")
    int machines;

    @Option(names = "--tf", paramLabel = "X", description = "Tardiness factor, from 0 (loose due dates) to 1 (tight).")
    @Nullable
    Double tf;

    @Option(names = "--rdd", paramLabel = "Y", description = "Relative range of due dates, from 0 (all equal).")
    @Nullable
    Double rdd;

    @Option(names = "--all-classes", description = "The paper's 21 pairs of TF and RDD, instead of --tf and --rdd.")
    boolean allClasses;

    @Option(names = "--delta", paramLabel = "D", description = "How far TF and RDD may be off. Default: 0.05.")
    double delta = Generator.DEFAULT_DELTA;

    @Option(names = "--count", paramLabel = "K", description = "Instances of each class. Default: ${DEFAULT-VALUE}.")
    int count = 1;

    @Option(names = "--seed", paramLabel = "S", description = "Of the first instance; the next has S + 1. Default: 1.")
    long seed = 1;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write to.")
    Path out;

    @Override
    public Integer call() throws IOException {
        if (count < 1) {
            throw new BadInputException("--count must be at least 1, not " + count);
        }
        if (Files.exists(out) && !Files.isDirectory(out)) {
            throw new BadInputException("--out " + out + " is a file, not a folder");
        }
        for (DueDateClass request : classes()) {
            Generator generator = new Generator(jobs, machines, request.tf(), request.rdd(), delta);
            for (int k = 0; k < count; k++) {
                write(generator.generate(seed + k));
            }
        }
        return ExitCode.DONE;
    }

    private List<DueDateClass> classes() {
        if (allClasses && tf == null && rdd == null) {
            return DueDateClass.PAPER;
        }
        if (allClasses || tf == null || rdd == null) {
            throw new BadInputException("give both --tf and --rdd, or else --all-classes");
        }
        return List.of(new DueDateClass(tf, rdd));
    }

    private void write(Instance instance) throws IOException {
        Path file = Files.createDirectories(out).resolve(instance.name() + ".txt");
        byte[] content = InstanceWriter.reldue(instance).getBytes(StandardCharsets.UTF_8);
        if (!Files.exists(file)) {
            Files.write(file, content);
        } else if (!Arrays.equals(Files.readAllBytes(file), content)) {
            throw new BadInputException(file + " exists with other content; remove it or choose another --out");
        }
        DueDateFactors measured = DueDateFactors.of(instance);
        PrintWriter err = command.commandLine().getErr();
        err.printf(Locale.ROOT, "%s measures TF %.3f and RDD %.3f%n", instance.name(), measured.tf(), measured.rdd());
        command.commandLine().getOut().println(file);
    }
}
