package org.flowproof.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flowproof.exact.Outcome;
import org.flowproof.exact.StopReason;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpeedSummaryTest {
    private static final Duration LIMIT = Duration.ofSeconds(32);
    private static final List<TimedMethod> CONTENDERS = TimedMethod.all(List.of("exact", "paper"), List.of(2, 1));

    /** The order 1, 2 costs 4, and the order 2, 1 costs 5. */
    private static final Instance TWO_JOBS =
            Instance.of("two", new long[][] {{1}, {2}}, new long[2], new long[] {1, 1});

    private static Timing timing(int contender, double seconds, long bound, int... order) {
        Outcome outcome = new Outcome(Schedule.of(TWO_JOBS, order), bound, StopReason.TIME_LIMIT, 1);
        return new Timing(CONTENDERS.get(contender), outcome, seconds, LIMIT);
    }

    /** The seconds of exact/1, exact/2 and paper/1. Beyond the limit a run ends with the bound 3. */
    private static TimedRace race(String name, double... seconds) {
        return new TimedRace(
                new Entrant("set", TWO_JOBS.withName(name), Optional.empty()),
                IntStream.range(0, 3)
                        .mapToObj(index -> timing(index, seconds[index], seconds[index] > 32 ? 3 : 4, 0, 1))
                        .toList());
    }

    private static String summary(TimedRace... races) {
        return String.join("\n", SpeedSummary.of(CONTENDERS, List.of(races))).replaceAll(" +", " ");
    }

    @Test
    void aTimeOutCountsAsTheLimitAndOnlyLongProofsCountForThreads() {
        assertThat(summary(race("a", 1, 1, 2), race("b", 6, 4, 99)))
                .contains("exact/2 2 of 2 2.0000 1.00x -")
                .contains("paper/1 1 of 2 8.0000 4.00x mean 25.0%, worst 25.0%")
                .contains("on the 1 proofs that took exact/1 longer than 5 s: 1.50x");
    }

    @Test
    void aLossToPaperMustExceedBothTolerances() {
        assertThat(summary(race("tiny", 0, 0.04, 0.001), race("close", 0, 10.9, 10), race("lost", 0, 0.2, 0.1)))
                .contains("exact/2 is more than 10% and 50 ms slower than paper: 1\n lost: 0.200 s against 0.100 s");
    }

    @Test
    void twoDifferentProofsDisagree() {
        TimedRace race = new TimedRace(
                new Entrant("set", TWO_JOBS, Optional.empty()), List.of(timing(0, 1, 4, 0, 1), timing(2, 1, 5, 1, 0)));
        assertThat(race.disagreements()).containsExactly("two: paper/1 has the bound 5, but exact/1 has the value 4");
    }

    @ParameterizedTest
    @CsvSource({"4, true, 0", "5, true, 1", "3, true, 1", "5, false, 0", "3, false, 1"})
    void aProofMayBeatABestKnownValueAndNoOther(BigDecimal value, boolean optimal, int disagreements) {
        Entrant entrant = new Entrant("set", TWO_JOBS, Optional.of(new ListedValue(value, optimal)));
        assertThat(new TimedRace(entrant, List.of(timing(0, 1, 4, 0, 1))).disagreements())
                .hasSize(disagreements);
    }
}
