package org.flowproof.instances;

import java.util.List;
import org.flowproof.instances.table.Survey;
import org.flowproof.shop.BadInputException;

/** Shows a file's tables as far as they are understood, also where reading it ends in a question. Not API. */
public final class Surveys {

    private Surveys() {}

    /** One for each sheet that holds a table. A file that cannot be opened has none, and reading it says why. */
    public static List<Survey> of(String fileName, byte[] content, ReadOptions options) {
        try {
            return ParsedFile.survey(new InputFile(fileName, content), options.settings());
        } catch (BadInputException unreadable) {
            return List.of();
        }
    }
}
