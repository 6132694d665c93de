package org.flowproof.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.flowproof.timefold.Solvers.phase;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.flowproof.exact.Progress;
import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.StopReason;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.BruteForce;
import org.flowproof.shop.Instance;
import org.flowproof.shop.RandomInstances;
import org.flowproof.shop.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class ExactPhaseTest {
    private static final Instance TOO_HARD = RandomInstances.typical(1, 60, 15, 0.6, 0.6);

    @ParameterizedTest
    @ValueSource(strings = {"exact", "paper", "forward", "backward-3-2"})
    void asTheFirstPhaseItEqualsBruteForce(String method) {
        Solver<FlowShop> solver =
                Solvers.asserting(phase(ExactPhase.class, "method", method, "threads", "2", "memory", "64m"));
        for (int seed = 0; seed < 25; seed++) {
            Instance instance = RandomInstances.awkward(seed, 7);

            FlowShop solved = solver.solve(FlowShop.of(instance));

            assertThat(solved.log().proof().status()).as(instance.name()).isEqualTo(Proof.Status.OPTIMAL);
            assertThat(BruteForce.optimum(instance))
                    .as(instance.name())
                    .isEqualTo(solved.log().proof().lowerBound())
                    .isEqualTo(solved.schedule().cost())
                    .isEqualTo(-solved.getScore().score());
        }
    }

    @Test
    void anEarlierPhasesScheduleIsItsIncumbent() {
        Instance instance = RandomInstances.typical(3, 9, 3, 0.7, 0.5);
        String forward = phase(ExactPhase.class, "method", "forward");

        FlowShop alone = Solvers.asserting(forward).solve(FlowShop.of(instance));
        FlowShop after = Solvers.asserting(phase(IteratedGreedyPhase.class, "moveLimit", "5000") + forward)
                .solve(FlowShop.of(instance));

        assertThat(after.log().proof().status()).isEqualTo(Proof.Status.OPTIMAL);
        assertThat(after.log().proof().nodes()).isLessThan(alone.log().proof().nodes());
    }

    @Test
    void theDefaultSolverProvesAfterLocalSearch() {
        Instance instance = RandomInstances.typical(4, 7, 3, 0.7, 0.5);

        FlowShop solved = SolverFactory.<FlowShop>createFromXmlResource("org/flowproof/timefold/solver.xml")
                .buildSolver()
                .solve(FlowShop.of(instance));

        assertThat(solved.log().proof().lowerBound()).isEqualTo(BruteForce.optimum(instance));
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "paper"})
    void obeysTerminateEarlyFromAnotherThread(String method) {
        Solver<FlowShop> solver = Solvers.asserting(phase(ExactPhase.class, "method", method, "threads", "2"));

        FlowShop solved = solver.solve(onceSearching(schedule ->
                CompletableFuture.supplyAsync(solver::terminateEarly).join()));

        assertStoppedWithoutProof(solved);
    }

    @Test
    void obeysAnInterruptOfTheSolversThread() {
        Solver<FlowShop> solver = Solvers.asserting(phase(ExactPhase.class, "threads", "2"));
        Thread solverThread = Thread.currentThread();

        FlowShop solved = solver.solve(onceSearching(schedule -> solverThread.interrupt()));

        assertThat(Thread.interrupted()).isTrue();
        assertStoppedWithoutProof(solved);
    }

    @Test
    void obeysTimefoldsTimeLimit() {
        String limited = phase(ExactPhase.class, "threads", "2")
                .replace("<customPhase>", "<customPhase><termination><spentLimit>PT0.5S</spentLimit></termination>");

        assertStoppedWithoutProof(Solvers.asserting(limited).solve(FlowShop.of(TOO_HARD)));
    }

    @ParameterizedTest
    @CsvSource({
        "method, annealing, no exact method 'annealing'",
        "threads, 0, at least 1",
        "memory, 512, not a memory size",
        "timeLimit, 10s, such as PT30S",
        "adapter, java.lang.String, implements FlowShopAdapter"
    })
    void aBadPropertyFailsBeforeAnySolving(String name, String value, String cause) {
        assertThatThrownBy(() -> Solvers.asserting(phase(ExactPhase.class, name, value)))
                .hasCauseInstanceOf(BadInputException.class)
                .cause()
                .hasMessageContaining(cause);
    }

    private static FlowShop onceSearching(Consumer<Schedule> action) {
        return FlowShop.of(TOO_HARD, SolveOptions.defaults().withProgress(new Progress() {
            @Override
            public void scheduleImproved(Schedule schedule) {
                action.accept(schedule);
            }
        }));
    }

    private static void assertStoppedWithoutProof(FlowShop solved) {
        Proof proof = solved.log().proof();
        assertThat(solved.isComplete()).isTrue();
        assertThat(proof.status()).isEqualTo(Proof.Status.FEASIBLE);
        assertThat(proof.outcome().orElseThrow().stopReason()).isEqualTo(StopReason.INTERRUPTED);
        assertThat(proof.lowerBound()).isLessThan(solved.schedule().cost());
    }
}
