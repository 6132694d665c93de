package org.flowproof.exact.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.flowproof.exact.Outcome;
import org.flowproof.exact.PartOutcome;
import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.engine.tardiness.Rig;
import org.flowproof.exact.engine.tardiness.region.Split;
import org.flowproof.shop.BruteForce;
import org.flowproof.shop.Instance;
import org.flowproof.shop.RandomInstances;
import org.junit.jupiter.api.Test;

class SplitTest {
    private static List<PartOutcome> parts(Instance instance, int count, SolveOptions options) {
        return IntStream.range(0, count)
                .mapToObj(part -> new TunedEngine(part % 2 == 0 ? Rig.BARE : Rig.PRICED)
                        .solvePart(instance, options, part, count))
                .toList();
    }

    @Test
    void thePartsTogetherEqualBruteForce() {
        for (int seed = 0; seed < 60; seed++) {
            Instance instance = RandomInstances.awkward(seed, 7);

            Outcome outcome = PartOutcome.combine(parts(instance, 2 + seed % 6, SolveOptions.defaults()));

            assertThat(outcome.isOptimal()).as("%s", instance).isTrue();
            assertThat(outcome.lowerBound()).as("%s", instance).isEqualTo(BruteForce.optimum(instance));
        }
    }

    @Test
    void nothingIsProvedWhileAPartIsOpenOrMissing() {
        Instance instance = RandomInstances.typical(1, 9, 4, 0.5, 0.5);
        List<PartOutcome> closed = parts(instance, 2, SolveOptions.defaults());
        PartOutcome open = new TunedEngine().solvePart(instance, StoppingTest.stoppingAfter(0), 1, 2);

        assertThat(PartOutcome.combine(List.of(closed.get(0), open)).isOptimal())
                .isFalse();
        assertThatThrownBy(() -> PartOutcome.combine(closed.subList(0, 1))).hasMessageContaining("each part");
        assertThatThrownBy(() -> PartOutcome.combine(List.of(open, open))).hasMessageContaining("each part");
    }

    /** If this fails, parts that users have stored no longer fit new ones: raise SPLIT_VERSION and pin the new deal. */
    @Test
    void theDealIsThatOfItsVersion() {
        List<Integer> jobs = IntStream.range(0, 3)
                .mapToObj(seed -> RandomInstances.typical(seed, 30 + 10 * seed, 5 * seed + 1, 0.3 + 0.2 * seed, 0.5))
                .flatMap(instance -> Split.regionsOf(instance, 5, 8).get(0).sides().stream())
                .map(side -> side.cut().job())
                .toList();

        assertThat(TunedEngine.SPLIT_VERSION + " " + jobs).isEqualTo("1 [24, 8, 16, 18, 34, 16, 4, 16, 31]");
    }
}
