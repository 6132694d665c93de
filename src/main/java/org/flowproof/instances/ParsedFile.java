package org.flowproof.instances;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.flowproof.instances.layout.LayoutParser;
import org.flowproof.instances.layout.Opening;
import org.flowproof.instances.parse.Draft;
import org.flowproof.instances.parse.Messages;
import org.flowproof.instances.parse.NotAnInstanceException;
import org.flowproof.instances.parse.ReadSettings;
import org.flowproof.instances.parse.Text;
import org.flowproof.instances.sheet.CsvSheet;
import org.flowproof.instances.sheet.Workbook;
import org.flowproof.instances.table.JobData;
import org.flowproof.instances.table.Sheets;
import org.flowproof.instances.table.Table;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Job;

/** What one file holds, in whichever format its content shows: instances, or else data about another file's jobs. */
record ParsedFile(String source, String stem, List<Draft> instances, List<JobData> jobData) {
    static ParsedFile of(InputFile file, ReadSettings settings) {
        List<Draft> drafts =
                isWorkbook(file, settings) ? workbook(file, settings, false) : text(decode(file, settings), settings);
        boolean timed = !drafts.get(0).machineNames.isEmpty();
        return new ParsedFile(
                file.source,
                file.stem(),
                timed ? drafts : List.of(),
                timed ? List.of() : drafts.stream().map(JobData::new).toList());
    }

    /** As a file of his times alone would be read. */
    static ParsedFile ofTaillard(Instance instance) {
        Draft draft = new Draft(instance.name(), Format.TAILLARD);
        draft.numberMachines(instance.machineCount());
        for (Job job : instance.jobs()) {
            draft.jobNames.add(job.name());
            Arrays.stream(job.times()).forEach(time -> draft.times.add(BigDecimal.valueOf(time)));
        }
        draft.description.add("made from its published seed");
        return new ParsedFile(instance.name(), instance.name(), List.of(draft), List.of());
    }

    static List<JobData> jobData(InputFile file, ReadSettings settings) {
        List<Draft> drafts = isWorkbook(file, settings)
                ? workbook(file, settings, true)
                : table(decode(file, settings), settings, true);
        return drafts.stream().map(JobData::new).toList();
    }

    private static boolean isWorkbook(InputFile file, ReadSettings settings) {
        return settings.format == null ? Workbook.isOfficeFile(file.content) : settings.format == Format.XLSX;
    }

    private static List<Draft> workbook(InputFile file, ReadSettings settings, boolean jobDataOnly) {
        return Sheets.read(file.source, Workbook.tabs(file.source, file.content), settings, jobDataOnly);
    }

    private static Text decode(InputFile file, ReadSettings settings) {
        return Text.decode(file.source, file.content, settings.encoding);
    }

    private static List<Draft> text(Text text, ReadSettings settings) {
        if (settings.format != null) {
            return switch (settings.format) {
                case JSON -> JsonFileParser.parse(text);
                case CSV -> table(text, settings, false);
                default -> LayoutParser.parse(text, settings);
            };
        }
        Opening opening = new Opening(text.head());
        if (opening.isJson()) {
            return JsonFileParser.parse(text);
        }
        if (opening.suggestsLayout()) {
            try {
                return LayoutParser.parse(text, settings);
            } catch (NotAnInstanceException headerless) {
                return table(text, settings, false);
            }
        }
        if (opening.mayBeEither() && isLayout(text, settings)) {
            throw Messages.fault(
                    text.source(),
                    "the first numbers may be the counts of jobs and machines, or the first job under a header;"
                            + " say which with --format matrix (or pairs) or --format csv");
        }
        return table(text, settings, false);
    }

    private static boolean isLayout(Text text, ReadSettings settings) {
        try {
            return !LayoutParser.parse(text, settings).isEmpty();
        } catch (BadInputException other) {
            return false;
        }
    }

    private static List<Draft> table(Text text, ReadSettings settings, boolean jobDataOnly) {
        return List.of(new Table(new CsvSheet(text, settings.delimiter), settings, jobDataOnly).read());
    }
}
