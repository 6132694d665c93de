package org.flowproof.cli.common;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.flowproof.instances.InstanceReader;
import org.flowproof.instances.ReadOptions;
import org.flowproof.instances.Reading;
import org.flowproof.instances.parse.ReadFlag;
import org.flowproof.shop.Objective;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The flags of every command that reads instances. */
@Command
public final class InputOptions {
    private static final String JOB_DATA = "--job-data";

    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    @Spec(Spec.Target.MIXEE)
    void addFlagsTo(CommandSpec mixee) {
        command = mixee;
        ArgGroupSpec.Builder group =
                ArgGroupSpec.builder().validate(false).heading("%nInput (needed only where a file leaves it open):%n");
        for (ReadFlag flag : ReadFlag.values()) {
            group.addArg(option(
                    "--" + flag.label(),
                    flag.valueLabel,
                    flag.help,
                    flag == ReadFlag.COLUMN ? String[].class : String.class));
        }
        group.addArg(option(JOB_DATA, "FILE", "A table of due dates, weights or release dates.", Path.class));
        command.addArgGroup(group.build());
    }

    private static OptionSpec option(String name, String label, String help, Class<?> type) {
        return OptionSpec.builder(name)
                .paramLabel(label)
                .description(help)
                .type(type)
                .build();
    }

    ReadOptions options() {
        ReadOptions options = ReadOptions.DEFAULT;
        for (String name : ReadOptions.NAMES) {
            for (String value : command.findOption(name).originalStringValues()) {
                options = options.with(name, value);
            }
        }
        return jobData().map(options::withJobData).orElse(options);
    }

    public Optional<Path> jobData() {
        return Optional.ofNullable(command.findOption(JOB_DATA).getValue());
    }

    public Reading read(Path path) {
        return read(List.of(path), Objective.WEIGHTED_TARDINESS);
    }

    /** Reads, and says on standard error what was read. */
    public Reading read(List<Path> paths, Objective objective) {
        Reading reading = new InstanceReader(options().withObjective(objective)).read(paths);
        PrintWriter err = command.commandLine().getErr();
        reading.report().forEach(err::println);
        err.flush();
        return reading;
    }
}
