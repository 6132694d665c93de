package org.flowproof.exact.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.flowproof.exact.Outcome;
import org.flowproof.exact.PartOutcome;
import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.engine.tardiness.Rig;
import org.flowproof.exact.engine.tardiness.region.Region;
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
        for (int seed = 0; seed < 120; seed++) {
            Instance instance = RandomInstances.awkward(seed, 7);

            Outcome outcome = PartOutcome.combine(
                    parts(instance, 2 + seed % 7, SolveOptions.defaults().withSplitVersion(1 + seed % 3)));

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

    @Test
    void eachScheduleIsInExactlyOneRegionOfVersion2AndRegionsSurviveACheckpoint() {
        for (int parts : new int[] {2, 3, 4, 7, 16, 50}) {
            Instance instance = RandomInstances.typical(parts, 6, 3, 0.5, 0.5);
            List<Region> regions = IntStream.range(0, parts)
                    .boxed()
                    .flatMap(part -> Split.regionsOf(instance, part, parts, 2).stream())
                    .map(region -> Region.decode(region.encode()))
                    .toList();
            BruteForce.forEachSchedule(instance, schedule -> {
                List<Integer> order = IntStream.of(schedule.order()).boxed().toList();
                assertThat(regions).filteredOn(region -> holds(region, order)).hasSize(1);
            });
        }
    }

    /** Version 3 differs from 2 only beyond 25 jobs, where brute force cannot go. */
    @Test
    void beyond25JobsThePartsOfVersion3HoldEachScheduleOnceAndAddUpToTheWholeProof() {
        for (int parts : new int[] {3, 6, 16}) {
            Instance instance = RandomInstances.typical(parts, 26, 2, 0.5, 0.5);
            List<Region> regions = IntStream.range(0, parts)
                    .boxed()
                    .flatMap(part -> Split.regionsOf(instance, part, parts, 3).stream())
                    .toList();
            List<Integer> order = new ArrayList<>(IntStream.range(0, 26).boxed().toList());
            for (int seed = 0; seed < 500; seed++) {
                Collections.shuffle(order, new Random(seed));
                assertThat(regions).filteredOn(region -> holds(region, order)).hasSize(1);
            }

            SolveOptions options = SolveOptions.defaults().withThreads(1).withSplitVersion(3);
            Outcome sum = PartOutcome.combine(IntStream.range(0, parts)
                    .mapToObj(part -> new TunedEngine().solvePart(instance, options, part, parts))
                    .toList());
            assertThat(sum.isOptimal()).isTrue();
            assertThat(sum.lowerBound())
                    .isEqualTo(new TunedEngine().solve(instance, options).lowerBound());
        }
    }

    private static boolean holds(Region region, List<Integer> order) {
        return region.precedences().stream()
                .allMatch(pair -> order.indexOf(pair.earlier()) < order.indexOf(pair.later()));
    }

    /** If this fails, parts that users have stored no longer fit new ones: keep the deal, and add a version. */
    @Test
    void theDealIsThatOfItsVersion() {
        List<Instance> instances = IntStream.range(0, 3)
                .mapToObj(seed -> RandomInstances.typical(seed, 30 + 10 * seed, 5 * seed + 1, 0.3 + 0.2 * seed, 0.5))
                .toList();
        assertThat(instances.stream()
                        .flatMap(instance -> Split.regionsOf(instance, 5, 8, 1).get(0).sides().stream())
                        .map(side -> side.cut().job()))
                .containsExactly(24, 8, 16, 18, 34, 16, 4, 16, 31);
        assertThat(Split.regionsOf(RandomInstances.typical(1, 20, 10, 0.7, 0.5), 4, 6, 2)
                        .get(0)
                        .encode())
                .containsExactly(0, 11, 16, 2, 11, 12, 2, 19, 16, 2, 19, 12, 2);
        Instance wide = RandomInstances.typical(1, 30, 10, 0.7, 0.5);
        assertThat(Split.regionsOf(wide, 4, 6, 2)).isEqualTo(Split.regionsOf(wide, 4, 6, 1));
        assertThat(Split.regionsOf(wide, 4, 6, 3).get(0).encode())
                .containsExactly(0, 16, 12, 2, 16, 9, 2, 18, 12, 2, 18, 9, 2);
    }
}
