package org.flowproof.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowproof.instances.InstanceReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EntrantTest {
    @TempDir
    Path folder;

    @Test
    void findsValuesInTheFolderAbove() throws IOException {
        Path set = Files.createDirectory(folder.resolve("small"));
        for (String name : List.of("a-1.txt", "b.txt")) {
            Files.writeString(set.resolve(name), "1 2\n0 3 1 4\nReldue\n-1 5 -1 1\n");
        }
        Files.writeString(
                folder.resolve("values.csv"), "file,value,status\nsmall/a-1.txt,2,optimal\nb.txt,9,optimal\n");

        List<Entrant> entrants = Entrant.all(new InstanceReader().read(set));
        assertThat(entrants).extracting(entrant -> entrant.set).containsOnly(set.toString());
        assertThat(entrants)
                .extracting(entrant -> entrant.listed)
                .containsExactly(Optional.of(new ListedValue(BigDecimal.valueOf(2), true)), Optional.empty());
    }

    @Test
    void pairsOrLibraryInstancesWithTheirList() throws IOException {
        String instance = " 20".repeat(40) + "\n" + " 3".repeat(40) + "\n" + " 500".repeat(40) + "\n";
        Path file = Files.writeString(folder.resolve("wt40.txt"), instance.repeat(125));
        Files.writeString(
                folder.resolve("wtopt40.txt"),
                IntStream.rangeClosed(1, 125).mapToObj(k -> " " + 10 * k).collect(Collectors.joining("\n")));

        List<Entrant> entrants = Entrant.all(new InstanceReader().read(file));
        assertThat(entrants.get(18).listed).contains(new ListedValue(BigDecimal.valueOf(190), false));
        assertThat(entrants.get(124).listed).contains(new ListedValue(BigDecimal.valueOf(1250), true));
        assertThat(entrants.get(0).set).isEqualTo(file.toString());
    }
}
