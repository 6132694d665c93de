package org.flowproof.exact.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.flowproof.shop.BruteForce;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Job;
import org.flowproof.shop.RandomInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundTest {
    /** The worked example of docs/paper.md. */
    private static final Instance EXAMPLE = Instance.of(
            "example", new long[][] {{6, 1, 4}, {7, 3, 1}, {1, 1, 2}}, new long[] {12, 10, 9}, new long[] {2, 1, 3});

    @Test
    void forwardRunsEachOpenJobDirectlyAfterThePrefix() {
        // Job 3 leaves the machines at 1, 2 and 4, on time. After it job 1 would end at 12 and job 2 at 12, 2 late.
        assertThat(boundOf(new ForwardBound(EXAMPLE), 3, List.of(2))).isEqualTo(2);
        // Job 2 leaves them at 7, 10 and 11, 1 late. After it job 1 would end at 18 and job 3 at 13.
        assertThat(boundOf(new ForwardBound(EXAMPLE), 3, List.of(1))).isEqualTo(1 + 2 * 6 + 3 * 4);
    }

    /**
     * With job 3 last the heads are 0, 6 and 7, and f is (13, 10, 12), (13, 14, 15) or (13, 14, 17). Job 3 then ends
     * at 17, 17 or 19. At f(m) the cheaper of the open jobs costs 0, 5 or 7.
     */
    @ParameterizedTest
    @CsvSource({"1, 1, 24", "2, 1, 24", "3, 1, 30", "1, 2, 24", "2, 2, 29", "3, 2, 37"})
    void backwardMatchesTheWorkedExample(int x, int y, long expected) {
        assertThat(boundOf(new BackwardBound(EXAMPLE, x, y), 3, List.of(2))).isEqualTo(expected);
    }

    /** The second machine's head and load come to 5 + 4, but the first is busy until 10 and 2 more must follow. */
    @ParameterizedTest
    @CsvSource({"1, 10", "2, 12", "3, 12"})
    void theSecondEstimateCarriesALoadToTheNextMachine(int x, long expected) {
        Instance instance =
                Instance.of("carry", new long[][] {{5, 2}, {5, 2}, {0, 0}}, new long[3], new long[] {0, 0, 1});
        assertThat(boundOf(new BackwardBound(instance, x, 1), 3, List.of(2))).isEqualTo(expected);
    }

    @Test
    void backwardHeadsStartAtTheFirstRelease() {
        Instance instance = new Instance(
                "released",
                List.of(
                        new Job("a", new long[] {2}, 0, 0, 10),
                        new Job("b", new long[] {3}, 0, 0, 11),
                        new Job("c", new long[] {1}, 0, 1, 0)));
        assertThat(boundOf(new BackwardBound(instance, 1, 1), 3, List.of(2))).isEqualTo(10 + 2 + 3 + 1);
    }

    @Test
    void forwardIsValidAtEveryNodeAndExactAtLeaves() {
        assertValid(ForwardBound::new);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "3, 1", "1, 2", "2, 2", "3, 2"})
    void backwardIsValidAtEveryNodeAndExactAtLeaves(int x, int y) {
        assertValid(instance -> new BackwardBound(instance, x, y));
    }

    @Test
    void eachBackwardBoundIsAtLeastTheOneBefore() {
        for (int seed = 0; seed < 200; seed++) {
            Instance instance = RandomInstances.awkward(seed, 5);
            for (List<Integer> node : optimaByNode(instance, Direction.BACKWARD).keySet()) {
                long[][] bounds = new long[2][3];
                for (int x = 1; x <= 3; x++) {
                    for (int y = 1; y <= 2; y++) {
                        bounds[y - 1][x - 1] = boundOf(new BackwardBound(instance, x, y), instance.jobCount(), node);
                    }
                    assertThat(bounds[0][x - 1]).as("%s at %s", instance, node).isLessThanOrEqualTo(bounds[1][x - 1]);
                }
                assertThat(bounds[0]).as("%s at %s", instance, node).isSorted();
                assertThat(bounds[1]).as("%s at %s", instance, node).isSorted();
            }
        }
    }

    private static void assertValid(Function<Instance, Bound> boundFor) {
        for (int seed = 0; seed < 300; seed++) {
            Instance instance = RandomInstances.awkward(seed, 5);
            Bound bound = boundFor.apply(instance);
            optimaByNode(instance, bound.direction())
                    .forEach((node, optimum) -> assertThat(boundOf(bound, instance.jobCount(), node))
                            .as("%s at %s", instance, node)
                            .isBetween(node.size() == instance.jobCount() ? optimum : 0, optimum));
        }
    }

    /** The least cost below every node of the tree. A node is its jobs in the order in which they were fixed. */
    private static Map<List<Integer>, Long> optimaByNode(Instance instance, Direction direction) {
        Map<List<Integer>, Long> optima = new HashMap<>();
        BruteForce.forEachSchedule(instance, schedule -> {
            int[] order = schedule.order();
            List<Integer> node = new ArrayList<>();
            optima.merge(List.of(), schedule.cost(), Math::min);
            for (int depth = 0; depth < order.length; depth++) {
                node.add(order[direction == Direction.FORWARD ? depth : order.length - 1 - depth]);
                optima.merge(List.copyOf(node), schedule.cost(), Math::min);
            }
        });
        return optima;
    }

    private static long boundOf(Bound bound, int jobCount, List<Integer> node) {
        int[] jobs = IntStream.concat(node.stream().mapToInt(job -> job), IntStream.range(0, jobCount))
                .distinct()
                .toArray();
        for (int index = 0; index < node.size(); index++) {
            bound.fix(index, jobs[index]);
        }
        return bound.of(jobs, node.size());
    }
}
