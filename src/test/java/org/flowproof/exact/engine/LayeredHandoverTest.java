package org.flowproof.exact.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.engine.shared.EnginePart;
import org.flowproof.exact.engine.shared.ProofTask;
import org.flowproof.exact.engine.tardiness.Rig;
import org.flowproof.exact.engine.tardiness.lattice.Tuning;
import org.flowproof.shop.BruteForce;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Objective;
import org.flowproof.shop.RandomInstances;
import org.flowproof.shop.Schedule;
import org.junit.jupiter.api.Test;

class LayeredHandoverTest {
    private static final Tuning NO_HEURISTICS =
            Tuning.DEFAULT.without(part -> part.purpose == EnginePart.Purpose.HEURISTIC);

    @Test
    void aLongTreeIsHandedOverAndTheProofIsRightAlsoBehindAPinnedJob() {
        for (int seed = 0; seed < 150; seed++) {
            Instance instance = RandomInstances.awkward(seed, 7).withObjective(Objective.MAKESPAN);
            List<Integer> pinned = seed % 3 == 0 ? List.of(instance.jobCount() - 1) : List.of();
            long[] optimum = {Long.MAX_VALUE};
            BruteForce.forEachSchedule(
                    instance,
                    schedule -> optimum[0] =
                            Math.min(optimum[0], schedule.startingWith(pinned).cost()));
            try (ProofTask task =
                    Rig.task(instance, NO_HEURISTICS, SolveOptions.defaults().withPinnedStart(pinned))) {
                new LayeredHandover(task, NO_HEURISTICS).consider(1e15, 1L << 40);

                assertThat(List.of(task.incumbent.bound(), task.incumbent.cost()))
                        .as("%s", instance)
                        .containsOnly(optimum[0]);
            }
        }
    }

    @Test
    void aShortTreeIsNot() {
        Instance instance = RandomInstances.typical(1, 12, 8, 0.5, 0.5).withObjective(Objective.MAKESPAN);
        try (ProofTask task = Rig.task(instance, NO_HEURISTICS, SolveOptions.defaults())) {
            new LayeredHandover(task, NO_HEURISTICS).consider(1000, 1L << 40);

            assertThat(task.incumbent.schedule()).isEqualTo(Schedule.asListed(instance));
            assertThat(task.incumbent.bound()).isZero();
        }
    }
}
