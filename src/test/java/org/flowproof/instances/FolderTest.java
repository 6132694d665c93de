package org.flowproof.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderTest {
    private static final String MATRIX = "3 2¶3 2¶1 4¶5 2";
    private static final String DUE_DATES = "job,due,weight¶C,8,3¶A,10,2¶B,6,1";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.write(folder.resolve(name), Reads.bytes(text));
    }

    @Test
    void readsInNaturalOrderAndPassesOverOtherFiles() throws IOException {
        for (String name : List.of(
                "10.txt",
                "2.txt",
                "more/2.csv",
                "tf0.1_rdd0.3",
                "README.md",
                "flowproof-results/a.txt",
                "out/a.txt",
                "out/.flowproof-lock")) {
            write(name, MATRIX);
        }
        write("values.csv", "file,value,status,machines,seed¶2.txt,14,optimal,2,77");
        write("best.csv", "name,UB,LB¶2.txt,14,12");
        write("optima.txt", "913¶1225¶537¶2094");
        write("notes.txt", "These 3 files come from Ann, 2024.¶Ask her.");
        write("schedule.csv", ScheduleWriter.csv(Schedule.asListed(Taillard.instance(1))));
        write("settings.json", "{\"seeds\": 3}");
        write("empty", "");
        Files.write(folder.resolve("logo.png"), new byte[100]);

        Reading reading = new InstanceReader().read(folder);

        assertThat(reading.uniquelyNamed())
                .extracting(Instance::name)
                .containsExactly("2", "10", "2~2", "tf0.1_rdd0.3");
        assertThat(reading.notices()).hasSize(11).allMatch(notice -> notice.startsWith("passed over " + folder));
    }

    @Test
    void aDamagedInstanceIsNotPassedOver() throws IOException {
        write("good.txt", MATRIX);
        write("short.txt", "3 2¶3 2¶1 4");
        assertThatThrownBy(() -> new InstanceReader().read(folder))
                .hasMessageContainingAll("short.txt, line 3", "too short");
    }

    @Test
    void nothingToReadIsAFault() throws IOException {
        write("README", "Soon.");
        assertThatThrownBy(() -> new InstanceReader().read(folder))
                .hasMessageContainingAll("holds no instance", "README");
        assertThatThrownBy(() -> new InstanceReader().read(folder.resolve("x.csv")))
                .hasMessageContaining("x.csv: no such file");
    }

    @Test
    void jobDataJoinsTheOneFileThatLacksIt() throws IOException {
        Path times = write("times.csv", "job,machine,time¶A,1,3¶A,2,2¶B,1,1¶B,2,4¶C,1,5¶C,2,2");
        Path due = write("jobs.csv", DUE_DATES);
        assertThat(Reads.jobs(new InstanceReader().read(List.of(times, due)).single()))
                .isEqualTo(Reads.SHOP);
        assertThat(Reads.jobs(new InstanceReader().read(folder).single())).isEqualTo(Reads.SHOP);
        write("other.txt", MATRIX);
        assertThatThrownBy(() -> new InstanceReader().read(folder)).hasMessageContainingAll("jobs.csv", "--job-data");
    }

    @Test
    void statedJobDataMustListTheSameJobs() {
        assertThat(withJobData(MATRIX, "job,d,w¶3,8,3¶1,10,2¶2,6,1")).isEqualTo(Reads.NUMBERED_SHOP);
        assertThat(withJobData(MATRIX, "d,w¶10,2¶6,1¶8,3")).isEqualTo(Reads.NUMBERED_SHOP);
        assertThatThrownBy(() -> withJobData("job,M1¶A,1¶B,2", DUE_DATES))
                .hasMessageContainingAll("3 jobs", "without times: C");
        assertThatThrownBy(() -> withJobData("job,M1,d¶A,1,7", "job,d¶A,8")).hasMessageContaining("due dates differ");
        assertThatThrownBy(() -> withJobData("job,M1 (min)¶A,1", "job,due (h)¶A,8"))
                .hasMessageContaining("--time-unit");
    }

    private static String withJobData(String times, String data) {
        ReadOptions options = ReadOptions.DEFAULT.withJobData("jobs.csv", Reads.bytes(data));
        return Reads.jobs(
                new InstanceReader(options).read("times", Reads.bytes(times)).single());
    }
}
