package org.flowproof.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratorTest {
    @Test
    void thePaperHas21Classes() {
        assertThat(DueDateClass.PAPER)
                .hasSize(21)
                .startsWith(new DueDateClass(0.1, 0.1), new DueDateClass(0.1, 0.3))
                .endsWith(new DueDateClass(0.7, 0.7), new DueDateClass(0.9, 0.1), new DueDateClass(0.9, 0.3));
    }

    /** Measures by the paper's formulas again, so that a fault in DueDateFactors cannot hide one here. */
    @ParameterizedTest
    @CsvSource({"12, 4, 0.05", "13, 9, 0.05", "30, 5, 0.02"})
    void everyClassIsMetWithinDelta(int n, int m, double delta) {
        LongSummaryStatistics times = new LongSummaryStatistics();
        LongSummaryStatistics weights = new LongSummaryStatistics();
        for (DueDateClass request : DueDateClass.PAPER) {
            for (long seed = 0; seed < 5; seed++) {
                Instance instance = new Generator(n, m, request.tf(), request.rdd(), delta).generate(seed);
                double work = 0;
                for (Job job : instance.jobs()) {
                    Arrays.stream(job.times()).forEach(times);
                    weights.accept(job.weight());
                    work += (double) Arrays.stream(job.times()).sum();
                    assertThat(job.due())
                            .as(instance.name())
                            .isGreaterThanOrEqualTo(Arrays.stream(job.times()).sum());
                }
                LongSummaryStatistics due =
                        instance.jobs().stream().mapToLong(Job::due).summaryStatistics();
                double load = work / m;
                assertThat(1 - (due.getAverage() - work * (m - 1) / (n * m)) / load)
                        .as(instance.name())
                        .isCloseTo(request.tf(), within(delta + 1e-9));
                assertThat((double) (due.getMax() - due.getMin()) / load)
                        .as(instance.name())
                        .isCloseTo(request.rdd(), within(delta + 1e-9));
            }
        }
        assertThat(new long[] {times.getMin(), times.getMax(), weights.getMin(), weights.getMax()})
                .containsExactly(1, 100, 1, 10);
    }

    @Test
    void theSeedAndTheRequestFixTheInstance() {
        Instance instance = new Generator(12, 4, 0.5, 0.5).generate(7);
        assertThat(new Generator(12, 4, 0.5, 0.5).generate(7)).isEqualTo(instance);
        assertThat(new Generator(12, 4, 0.5, 0.5).generate(8).job(0).times())
                .isNotEqualTo(instance.job(0).times());
        assertThat(new Generator(12, 4, 0.5, 0.3).generate(7).job(0).times())
                .isNotEqualTo(instance.job(0).times());
    }

    @ParameterizedTest
    @CsvSource({
        "12, 4, 1, 1.5, 0.05, the closest of", "800, 60, 1, 1, 0.05, its job's total time",
                "1, 4, 0.5, 0.5, 0.05, one job",
        "0, 4, 0.5, 0.5, 0.05, at least 1 job", "12, 4, 1.5, 0.5, 0.05, TF must be",
                "12, 4, NaN, 0.5, 0.05, TF must be",
        "12, 4, 0.5, -1, 0.05, RDD must be", "12, 4, 0.5, 0.5, 0, delta must be",
                "1000000000, 4, 0.5, 0.5, 0.05, too many jobs"
    })
    void aRequestThatCannotBeMetEndsWithTheReason(int n, int m, double tf, double rdd, double delta, String reason) {
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> new Generator(n, m, tf, rdd, delta).generate(1))
                .withMessageContaining(reason);
    }
}
