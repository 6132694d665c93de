package org.flowproof.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.flowproof.exact.Progress;
import org.flowproof.exact.SolveOptions;
import org.flowproof.shop.DueDateFactors;
import org.flowproof.shop.RandomInstances;
import org.flowproof.shop.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentsTest {
    private static List<Trial> trials(int instances, long seed, String... sizes) {
        return Design.trials(new Settings(false, OptionalInt.of(instances), List.of(sizes), List.of(), seed, 1));
    }

    @Test
    void theFullRunHasThePapersSampleSizesAndEveryEntryOfItsTables() {
        List<Trial> trials = Design.trials(
                new Settings(true, OptionalInt.empty(), List.of("12x4", "13x4", "13x9"), List.of(), 1, 1));
        assertThat(PaperFigure.ALL)
                .hasSize(198)
                .allSatisfy(figure -> assertThat(trials.stream()
                                .filter(trial -> trial.cell().equals(figure.cell()))
                                .filter(trial -> trial.methods().contains(figure.method()))
                                .count())
                        .isEqualTo(figure.table() <= 3 ? 100 : 40));
    }

    @Test
    void everyInstanceLiesWithinDeltaOfItsClass() {
        assertThat(trials(3, 1)).allSatisfy(trial -> {
            DueDateFactors measured = DueDateFactors.of(trial.instance());
            assertThat(measured.tf()).isCloseTo(trial.cell().tf(), within(0.05));
            assertThat(measured.rdd()).isCloseTo(trial.cell().rdd(), within(0.05));
        });
    }

    @Test
    void theSeedAloneFixesTheInstancesAndALargerSampleExtendsASmallerOne() {
        List<Trial> small = trials(2, 1, "9x3");
        assertThat(trials(3, 1, "10x3", "9x3")).containsAll(small);
        assertThat(trials(2, 2, "9x3")).doesNotContainAnyElementsOf(small);
    }

    private static Reproduction.Summary stoppedAfter(int solved, Path folder) {
        Settings settings = new Settings(false, OptionalInt.of(1000), List.of("10x4"), List.of("forward"), 1, 1);
        return Reproduction.run(settings, folder, new Reproduction.Listener() {
            private volatile boolean enough;

            @Override
            public void progress(int done, int planned) {
                enough = done >= solved;
            }

            @Override
            public boolean stopRequested() {
                return enough;
            }
        });
    }

    @Test
    void aStoppedRunIsKeptApartOnceEveryClassHasTwoInstances(@TempDir Path folder) {
        assertThat(stoppedAfter(0, folder)).isEqualTo(new Reproduction.Summary(false, Optional.empty(), List.of()));
        assertThat(folder).isEmptyDirectory();

        Reproduction.Summary summary = stoppedAfter(42, folder);
        assertThat(summary.finished()).isFalse();
        assertThat(folder.toFile().list()).containsExactly("partial");
        assertThat(summary.page().orElseThrow()).content(StandardCharsets.UTF_8).contains("This run was stopped");
    }

    @Test
    void theEngineWorksOnTheThreadWhoseTimeIsMeasured() {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        Progress listener = new Progress() {
            @Override
            public void scheduleImproved(Schedule schedule) {
                threads.add(Thread.currentThread());
            }
        };
        SolveOptions options = SolveOptions.defaults()
                .withThreads(1)
                .withProgress(listener)
                .withStopRequest(() -> {
                    threads.add(Thread.currentThread());
                    return false;
                });
        Methods.solver(Methods.ENGINE).solve(RandomInstances.typical(1, 11, 5, 0.7, 0.3), options);
        assertThat(threads).containsExactly(Thread.currentThread());
    }
}
