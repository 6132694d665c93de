package org.flowproof.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Job;
import org.flowproof.shop.Objective;
import org.flowproof.shop.RandomInstances;
import org.flowproof.shop.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaillardTest {
    @Test
    void aRangeOfNamesNeedsNoFile() {
        Reading reading = new InstanceReader(ReadOptions.DEFAULT.withObjective(Objective.MAKESPAN))
                .read(List.of(Path.of("ta119..ta120"), Path.of("ta7")));

        assertThat(reading.instances())
                .extracting(Instance::toString)
                .containsExactly("ta119 (500x20)", "ta120 (500x20)", "ta007 (20x5)");
        assertThat(reading.instances().get(2)).isEqualTo(Taillard.instance(7).withObjective(Objective.MAKESPAN));
    }

    @Test
    void withoutDueDatesTheNoticeNamesMakespan() {
        assertThat(new InstanceReader().read(Path.of("ta001")).report())
                .anyMatch(line -> line.contains("--objective makespan"));
    }

    @ParameterizedTest
    @CsvSource({"ta121, numbered 1 to 120", "ta000..ta003, numbered 1 to 120", "ta009..ta003, lower number comes first"
    })
    void aNameOutsideTheSetIsRefused(String name, String cause) {
        assertThatThrownBy(() -> new InstanceReader().read(Path.of(name)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void publishedBoundsGoByTheTimesAndNotByTheName() {
        List<Job> jobs = new ArrayList<>(Taillard.instance(1).jobs());
        Collections.reverse(jobs);
        Instance reversed = new Instance("mine", jobs);

        assertThat(PublishedBounds.of(reversed.withObjective(Objective.MAKESPAN)))
                .contains(new PublishedBounds("ta001", 1278, 1278));
        assertThat(PublishedBounds.of(reversed.withObjective(Objective.FLOW_TIME)))
                .contains(new PublishedBounds("ta001", 14033, 14033));
        assertThat(PublishedBounds.of(reversed)).isEmpty();
        assertThat(PublishedBounds.of(RandomInstances.typical(1, 20, 5, 0, 0)
                        .withName("ta001")
                        .withObjective(Objective.MAKESPAN)))
                .isEmpty();
    }

    @Test
    void aBoundAboveAPublishedScheduleIsAContradiction() {
        Schedule listed = Schedule.asListed(Taillard.instance(1).withObjective(Objective.MAKESPAN));

        assertThat(PublishedBounds.contradiction(listed, 1278)).isEmpty();
        assertThat(PublishedBounds.contradiction(listed, 1279).orElseThrow()).contains("CONTRADICTION", "1278", "1279");
    }
}
