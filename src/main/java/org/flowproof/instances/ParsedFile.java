package org.flowproof.instances;

import java.util.List;
import org.flowproof.instances.layout.LayoutParser;
import org.flowproof.instances.layout.Opening;
import org.flowproof.instances.parse.Draft;
import org.flowproof.instances.parse.Settings;
import org.flowproof.instances.parse.Text;

/** What one file holds. */
record ParsedFile(String source, String stem, List<Draft> drafts) {
    static ParsedFile of(InputFile file, Settings settings) {
        Text text = Text.decode(file.source, file.content, settings.encoding);
        boolean json = settings.format == null ? new Opening(text.head()).isJson() : settings.format == Format.JSON;
        return new ParsedFile(
                file.source, file.stem(), json ? JsonInstances.parse(text) : LayoutParser.parse(text, settings));
    }
}
