package org.flowproof.exact.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.flowproof.exact.Outcome;
import org.flowproof.exact.RecordedProgress;
import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.StopReason;
import org.flowproof.shop.BruteForce;
import org.flowproof.shop.Instance;
import org.flowproof.shop.RandomInstances;
import org.flowproof.shop.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaperSolverTest {
    private static final SolveOptions DEFAULTS = SolveOptions.defaults();

    private static PaperSolver solver(String name) {
        return PaperSolver.named(name).orElseThrow();
    }

    private static SolveOptions stoppingAtPoll(int poll) {
        AtomicInteger polls = new AtomicInteger();
        return DEFAULTS.withStopRequest(() -> polls.incrementAndGet() >= poll);
    }

    @Test
    void knowsTheNineNamesAndNoOther() {
        assertThat(String.join(" ", PaperSolver.names()))
                .isEqualTo("paper forward backward backward-1-1 backward-1-2 backward-2-1 backward-2-2"
                        + " backward-3-1 backward-3-2");
        assertThat(PaperSolver.named("backward-4-1")).isEmpty();
    }

    @Test
    void everyMethodEqualsBruteForce() {
        for (int seed = 0; seed < 400; seed++) {
            Instance instance = RandomInstances.awkward(seed, seed % 4 == 0 ? 8 : 6);
            long optimum = BruteForce.optimum(instance);
            for (String name : PaperSolver.names()) {
                for (Outcome outcome : List.of(
                        solver(name).solve(instance, DEFAULTS),
                        solver(name).withoutSorting().solve(instance, DEFAULTS),
                        solver(name).solve(instance, DEFAULTS.withIncumbent(Schedule.asListed(instance))))) {
                    assertThat(outcome.schedule().cost())
                            .as("%s on %s", name, instance)
                            .isEqualTo(optimum)
                            .isEqualTo(outcome.lowerBound());
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"forward", "backward"})
    void countsBranchedNodesAndCutsTies(String name) {
        // Nothing costs anything, so the first dive branches the root and three nodes, and all else ties with it.
        Instance free = Instance.of("free", new long[][] {{1}, {2}, {3}, {4}}, new long[4], new long[4]);
        assertThat(solver(name).solve(free, DEFAULTS).nodes()).isEqualTo(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"forward", "backward"})
    void sortingAndAnIncumbentBothSaveNodes(String name) {
        Instance instance = RandomInstances.typical(3, 9, 3, 0.5, 0.5);
        Outcome plain = solver(name).solve(instance, DEFAULTS);
        Outcome unsorted = solver(name).withoutSorting().solve(instance, DEFAULTS);
        Outcome helped = solver(name).solve(instance, DEFAULTS.withIncumbent(plain.schedule()));
        assertThat(plain.nodes()).isStrictlyBetween(helped.nodes(), unsorted.nodes());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.9})
    void paperSearchesInTheDirectionOfTable6(double tf) {
        Instance instance = RandomInstances.typical(5, 9, 3, tf, 0.1);
        assertThat(solver("paper").solve(instance, DEFAULTS))
                .isEqualTo(solver(tf < 0.5 ? "backward-1-1" : "forward").solve(instance, DEFAULTS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"forward", "backward", "backward-3-2"})
    void aStoppedSearchHasAValidBound(String name) {
        int stopped = 0;
        for (int seed = 0; seed < 100; seed++) {
            Instance instance = RandomInstances.awkward(seed, 9);
            long optimum = solver("forward").solve(instance, DEFAULTS).lowerBound();
            for (PaperSolver method : List.of(solver(name), solver(name).withoutSorting())) {
                for (int poll = 1; poll <= 16; poll *= 2) {
                    Outcome outcome = method.solve(instance, stoppingAtPoll(poll));
                    assertThat(optimum)
                            .as("%s stopped at poll %d", instance, poll)
                            .isBetween(outcome.lowerBound(), outcome.schedule().cost());
                    stopped += poll > 1 && outcome.stopReason() == StopReason.INTERRUPTED ? 1 : 0;
                }
            }
        }
        assertThat(stopped).as("searches stopped in mid-tree").isGreaterThan(10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"forward", "backward-2-2"})
    void reportsFallingCostsAndRisingBounds(String name) {
        RecordedProgress listener = new RecordedProgress();
        Outcome outcome =
                solver(name).solve(RandomInstances.typical(2, 11, 4, 0.7, 0.3), DEFAULTS.withProgress(listener));
        assertThat(listener.costs)
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Comparator.reverseOrder())
                .endsWith(outcome.lowerBound());
        assertThat(listener.bounds)
                .hasSizeGreaterThan(2)
                .doesNotHaveDuplicates()
                .isSorted()
                .endsWith(outcome.lowerBound());
    }

    @ParameterizedTest
    @ValueSource(strings = {"forward", "backward-3-2"})
    void aHugeInstanceStopsInsideItsFirstNode(String name) {
        Instance huge = RandomInstances.typical(1, 50_000, 5, 0.7, 0.3);
        Outcome outcome = solver(name).solve(huge, stoppingAtPoll(5));
        assertThat(outcome.nodes()).isZero();
        assertThat(outcome.stopReason()).isEqualTo(StopReason.INTERRUPTED);
        assertThat(solver(name)
                        .solve(huge, DEFAULTS.withTimeLimit(Duration.ZERO))
                        .stopReason())
                .isEqualTo(StopReason.TIME_LIMIT);
    }

    @Test
    void theStackStaysFlatInADeepTree() {
        int n = 400;
        long[][] times = Collections.nCopies(n, new long[] {1}).toArray(long[][]::new);
        List<Integer> stackDepths = new ArrayList<>();
        SolveOptions watched = DEFAULTS.withStopRequest(() -> {
            stackDepths.add(Thread.currentThread().getStackTrace().length);
            return false;
        });
        Outcome outcome = solver("forward").solve(Instance.of("deep", times, new long[n], new long[n]), watched);
        assertThat(outcome.nodes()).isEqualTo(n);
        assertThat(Collections.max(stackDepths) - Collections.min(stackDepths)).isZero();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 200})
    void stopsAtTheMemoryBudget(long bytes) {
        Instance instance = RandomInstances.typical(1, 8, 3, 0.7, 0.3);
        Outcome outcome = solver("backward").solve(instance, DEFAULTS.withMemoryBytes(bytes));
        assertThat(outcome.stopReason()).isEqualTo(StopReason.MEMORY_LIMIT);
        assertThat(outcome.lowerBound()).isLessThanOrEqualTo(BruteForce.optimum(instance));
    }
}
