package org.flowproof.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.flowproof.instances.InstanceReader;
import org.flowproof.instances.ReadOptions;
import org.flowproof.instances.Reading;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags of every command that reads instances. */
final class InputOptions {
    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init")
    CommandSpec command;

    @ArgGroup(validate = false, heading = "%nInput (needed only where a file leaves it open):%n")
    Flags flags = new Flags();

    /** {@link ReadOptions} parses these by their names, as it does for the web UI. */
    static final class Flags {
        @Option(
                names = "--format",
                paramLabel = "F",
                description =
                        "reldue, pairs, matrix, taillard, naderi, liefooghe, orlib, json, csv or xlsx. Default: from the content.")
        @Nullable
        String format;

        @Option(
                names = "--instance",
                paramLabel = "K",
                description = "Only instance K, from 1, of a file that holds several.")
        @Nullable
        String instance;

        @Option(names = "--rows", paramLabel = "jobs|machines", description = "What a row of a matrix or table is.")
        @Nullable
        String rows;

        @Option(
                names = "--column",
                paramLabel = "NAME=ROLE",
                description =
                        "The role of a column, by header or letter: job, time, due, weight, release, machine, step or ignore. Repeatable.")
        @Nullable
        List<String> column;

        @Option(names = "--columns", paramLabel = "ROLE,...", description = "The role of every column, from the left.")
        @Nullable
        String columns;

        @Option(
                names = "--route",
                paramLabel = "NAME,...",
                description = "A table's machines in the order that jobs visit them.")
        @Nullable
        String route;

        @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook sheet with the processing times.")
        @Nullable
        String sheet;

        @Option(names = "--cells", paramLabel = "C5:H20", description = "Where the table is, header included.")
        @Nullable
        String cells;

        @Option(
                names = "--job-data",
                paramLabel = "FILE",
                description = "A table of due dates, weights or release dates.")
        @Nullable
        Path jobData;

        @Option(
                names = "--delimiter",
                paramLabel = "C",
                description = "What parts the cells: a character, tab or space.")
        @Nullable
        String delimiter;

        @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark.")
        @Nullable
        String decimal;

        @Option(names = "--encoding", paramLabel = "NAME", description = "The text's encoding, such as windows-1251.")
        @Nullable
        String encoding;

        @Option(
                names = "--start-date",
                paramLabel = "DATE",
                description = "Time 0 for calendar dates, such as 2025-03-01T08:00.")
        @Nullable
        String startDate;

        @Option(
                names = "--time-unit",
                paramLabel = "UNIT",
                description = "The unit of a table's times: seconds, minutes, hours, days or weeks.")
        @Nullable
        String timeUnit;

        @Option(names = "--date-order", paramLabel = "dmy|mdy", description = "How to read a date such as 01/02/2025.")
        @Nullable
        String dateOrder;

        @Option(
                names = "--orlib-jobs",
                paramLabel = "N",
                description = "The jobs in each instance of an OR-Library file.")
        @Nullable
        String orlibJobs;
    }

    ReadOptions options() {
        ReadOptions options = ReadOptions.DEFAULT;
        for (String name : ReadOptions.NAMES) {
            OptionSpec option = command.findOption(name);
            for (String value : option.originalStringValues()) {
                options = options.with(name, value);
            }
        }
        return flags.jobData == null ? options : options.withJobData(flags.jobData);
    }

    Reading read(Path path) {
        return read(List.of(path));
    }

    /** Reads, and says on standard error what was read. */
    Reading read(List<Path> paths) {
        Reading reading = new InstanceReader(options()).read(paths);
        PrintWriter err = command.commandLine().getErr();
        reading.report().forEach(err::println);
        err.flush();
        return reading;
    }
}
