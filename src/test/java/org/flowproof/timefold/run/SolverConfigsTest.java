package org.flowproof.timefold.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.config.solver.SolverConfig;
import java.io.StringReader;
import java.time.Duration;
import java.util.List;
import org.flowproof.exact.SolveOptions;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.Instance;
import org.flowproof.shop.RandomInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolverConfigsTest {
    private static final Instance INSTANCE = RandomInstances.typical(1, 12, 3, 0.7, 0.5);
    private static final RunOptions MOVES =
            RunOptions.of(SolveOptions.defaults()).withMoveLimit(2_000);

    @Test
    void aUsersPhasesRunOnOurModelUnderOurLimit() {
        SolverConfig config =
                xml("<termination><spentLimit>PT1H</spentLimit></termination><constructionHeuristic/><localSearch/>");

        RunResult result = Runner.run(config, INSTANCE, MOVES);

        assertThat(result.end()).isEqualTo(RunEnd.MOVE_LIMIT);
        assertThat(result.moves()).isEqualTo(2_000);
        assertThat(config.getTerminationConfig().getSpentLimit()).isEqualTo(Duration.ofHours(1));
    }

    @Test
    void theMoveLimitReachesIteratedGreedyInAUsersConfig() {
        SolverConfig config = xml("<customPhase><customPhaseCommandClass>org.flowproof.timefold.IteratedGreedyPhase"
                + "</customPhaseCommandClass></customPhase>");

        assertThat(Runner.run(config, INSTANCE, MOVES).end()).isEqualTo(RunEnd.MOVE_LIMIT);
    }

    @Test
    void aUsersUnfinishedScheduleIsNotCompletedForThem() {
        assertThatThrownBy(() -> Runner.run(xml("<constructionHeuristic/>"), INSTANCE, MOVES.withMoveLimit(3)))
                .hasMessageContaining("before it had assigned every job");
    }

    @Test
    void aConfigForAnotherModelIsRefused() {
        assertThatThrownBy(() -> SolverConfigs.prepare(xml("<solutionClass>java.lang.String</solutionClass>"), MOVES))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("java.lang.String");
    }

    private static SolverConfig xml(String elements) {
        return SolverConfig.createFromXmlReader(new StringReader("<solver>" + elements + "</solver>"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<localSearch><termination><spentLimit>PT0.05S</spentLimit></termination></localSearch> | TIME_LIMIT",
                "<localSearch><termination><termination><moveCountLimit>50</moveCountLimit></termination></termination></localSearch> | MOVE_LIMIT",
                "<localSearch><termination><stepCountLimit>2</stepCountLimit><spentLimit>PT1H</spentLimit></termination></localSearch> | FINISHED",
                "<customPhase><customPhaseCommandClass>org.flowproof.timefold.ExactPhase</customPhaseCommandClass><customProperties><property name='timeLimit' value='PT0S'/></customProperties></customPhase> | TIME_LIMIT"
            })
    void aUsersLastPhaseThatEndsAtItsOwnLimitSaysWhich(String phase, RunEnd end) {
        RunOptions ample = RunOptions.of(SolveOptions.defaults().withTimeLimit(Duration.ofHours(1)));

        assertThat(Runner.run(xml("<constructionHeuristic/>" + phase), INSTANCE, ample)
                        .end())
                .isEqualTo(end);
    }

    @Test
    void aHeuristicRefusesAPinnedStartThatItWouldNotKeep() {
        RunOptions pinned = RunOptions.of(SolveOptions.defaults().withPinnedStart(List.of(3)));

        assertThatThrownBy(() -> Runner.run(Method.named("neh"), INSTANCE, pinned))
                .hasMessageContaining("pinned start");
        assertThat(Runner.run(Method.named("exact"), INSTANCE, pinned)
                        .schedule()
                        .order())
                .startsWith(3);
    }
}
