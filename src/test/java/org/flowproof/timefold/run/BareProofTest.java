package org.flowproof.timefold.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.flowproof.exact.SolveOptions;
import org.flowproof.instances.Generator;
import org.flowproof.shop.BruteForce;
import org.flowproof.shop.Instance;
import org.flowproof.shop.RandomInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BareProofTest {
    private static final SolveOptions ONE_THREAD = SolveOptions.defaults().withThreads(1);

    @ParameterizedTest
    @ValueSource(strings = {"exact", "paper", "forward", "backward"})
    void itGivesWhatTheTimefoldPhaseGives(String name) {
        Method method = Method.named(name);
        for (int seed = 0; seed < 20; seed++) {
            Instance instance = RandomInstances.awkward(seed, 7);
            RunResult bare = BareProof.run(method, instance, ONE_THREAD);
            RunResult phase = Runner.run(method, instance, RunOptions.of(ONE_THREAD));
            assertThat(bare.lowerBound())
                    .isEqualTo(BruteForce.optimum(instance))
                    .isEqualTo(phase.lowerBound());
            assertThat(bare.end()).isEqualTo(RunEnd.PROVED);
            assertThat(bare.nodes()).isEqualTo(phase.nodes());
            assertThat(bare.trace().get(bare.trace().size() - 1).cost()).isEqualTo(bare.lowerBound());
        }
    }

    @Test
    void aStopRequestLeavesAScheduleWithoutAProof() {
        Instance instance = new Generator(30, 10, 0.5, 0.5, 0.2).generate(1);
        RunResult stopped = BareProof.run(Method.named("exact"), instance, ONE_THREAD.withStopRequest(() -> true));
        assertThat(stopped.end()).isEqualTo(RunEnd.INTERRUPTED);
        assertThat(stopped.lowerBound()).isLessThan(stopped.schedule().cost());
    }
}
