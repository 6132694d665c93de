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
import java.util.concurrent.atomic.AtomicBoolean;
import org.flowproof.exact.Progress;
import org.flowproof.exact.SolveOptions;
import org.flowproof.shop.DueDateFactors;
import org.flowproof.shop.RandomInstances;
import org.flowproof.shop.Schedule;
import org.flowproof.study.model.StudyListener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentsTest {
    private static List<Sample> trials(int instances, long seed, String... sizes) {
        return Design.trials(
                new ReproductionOptions(false, OptionalInt.of(instances), List.of(sizes), List.of(), seed, 1));
    }

    @Test
    void theFullRunHasThePapersSampleSizesAndEveryEntryOfItsTables() {
        List<Sample> trials = Design.trials(
                new ReproductionOptions(true, OptionalInt.empty(), List.of("12x4", "13x4", "13x9"), List.of(), 1, 1));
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
        List<Sample> small = trials(2, 1, "9x3");
        assertThat(trials(3, 1, "10x3", "9x3")).containsAll(small);
        assertThat(trials(2, 2, "9x3")).doesNotContainAnyElementsOf(small);
    }

    private static Reproduction.ReproductionOutcome stoppedAfter(int solved, Path folder) {
        ReproductionOptions settings =
                new ReproductionOptions(false, OptionalInt.of(1000), List.of("10x4"), List.of("forward"), 1, 1);
        AtomicBoolean enough = new AtomicBoolean();
        StudyListener listener = new StudyListener() {
            @Override
            public void progress(int done, int planned) {
                enough.set(done >= solved);
            }
        };
        return Reproduction.run(settings, folder, listener, enough::get);
    }

    @Test
    void aStoppedRunIsKeptApartOnceEveryClassHasTwoInstances(@TempDir Path folder) {
        assertThat(stoppedAfter(0, folder))
                .isEqualTo(new Reproduction.ReproductionOutcome(false, Optional.empty(), List.of()));
        assertThat(folder).isEmptyDirectory();

        Reproduction.ReproductionOutcome summary = stoppedAfter(42, folder);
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
        PaperMethods.solver(PaperMethods.ENGINE).solve(RandomInstances.typical(1, 11, 5, 0.7, 0.3), options);
        assertThat(threads).containsExactly(Thread.currentThread());
    }
}
