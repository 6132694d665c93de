package org.flowproof.timefold.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.config.solver.SolverConfig;
import java.io.StringReader;
import java.time.Duration;
import org.flowproof.exact.SolveOptions;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.Instance;
import org.flowproof.shop.RandomInstances;
import org.junit.jupiter.api.Test;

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
}
