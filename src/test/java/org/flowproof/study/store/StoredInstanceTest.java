package org.flowproof.study.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Legend;
import org.flowproof.shop.RandomInstances;
import org.flowproof.shop.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredInstanceTest {

    private static final Instance PLAIN = RandomInstances.typical(1, 3, 2, 0.5, 0.5);
    private static final Legend LEGEND =
            new Legend("reC01", new Timeline(LocalDateTime.of(2025, 3, 1, 8, 0), ChronoUnit.HOURS));

    @TempDir
    Path folder;

    @Test
    void aLegendIsKeptAndChangesNeitherTheIdNorTheVersion() {
        String id = StoredInstance.of(PLAIN).id();
        Path file = folder.resolve("instance.json");
        RecordFiles files = new RecordFiles(folder, notice -> {});
        files.write(file, StoredInstance.of(PLAIN.withLegend(LEGEND)));
        assertThat(files.read(
                        file, StoredInstance.class, stored -> stored.decode(id).legend()))
                .contains(LEGEND);
        assertThat(file).content().contains("\"flowproofFormat\":1");
        files.write(file, StoredInstance.of(PLAIN));
        assertThat(file).content().doesNotContain("legend");
    }
}
