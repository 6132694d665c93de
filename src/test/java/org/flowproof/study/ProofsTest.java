package org.flowproof.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.flowproof.study.Plans.A;
import static org.flowproof.study.Plans.QUICK;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.flowproof.exact.Outcome;
import org.flowproof.exact.StopReason;
import org.flowproof.shop.BruteForce;
import org.flowproof.shop.Instance;
import org.flowproof.shop.RandomInstances;
import org.flowproof.shop.Schedule;
import org.flowproof.study.model.InstanceResult;
import org.flowproof.study.model.ProofRecord;
import org.flowproof.study.model.StudyListener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProofsTest {
    private static final Instance HARD = RandomInstances.typical(5, 60, 10, 0.6, 0.4);

    @TempDir
    Path folder;

    @Test
    void aSplitProofEqualsBruteForceWhateverTheOrderOfItsParts() {
        for (int seed = 0; seed < 20; seed++) {
            Instance instance = RandomInstances.awkward(seed, 7);
            int parts = 2 + seed % 8;
            Path study = folder.resolve("study" + seed);
            StudyRunner comparison =
                    StudyRunner.open(study, Plans.of("edd", 1, instance).withProofParts(parts), StudyListener.NONE);
            for (int turn = 0; turn < parts; turn++) {
                assertThat(Study.open(study).result(instance.name()).proof())
                        .as("%s before part %d", instance, turn)
                        .isEmpty();
                comparison.runShard(1 + (seed + turn) % parts, parts + 1, QUICK);
            }
            Outcome outcome = Study.open(study)
                    .result(instance.name())
                    .proof()
                    .orElseThrow()
                    .outcome();
            assertThat(outcome.isOptimal()).as(instance.name()).isTrue();
            assertThat(outcome.lowerBound()).as(instance.name()).isEqualTo(BruteForce.optimum(instance));
        }
    }

    @Test
    void partsThatRanOutOfTimeProveNothing() {
        Plans.run(folder, Plans.of("edd", 1, HARD).withProofParts(2).withExactTimeLimit(Duration.ofMillis(5)));

        InstanceResult result = Study.open(folder).result(HARD.name());
        assertThat(result.reference().status()).isEqualTo("best-known");
        assertThat(result.proof().orElseThrow().outcome().stopReason()).isEqualTo(StopReason.TIME_LIMIT);
        assertThat(Study.open(folder).tally().missing()).isZero();
    }

    @Test
    void aPartStartsFromWhatAnotherHasFound() {
        List<Long> costs = new ArrayList<>();
        StudyListener incumbents = new StudyListener() {
            @Override
            public void proofImproved(Schedule schedule) {
                costs.add(schedule.cost());
            }
        };
        StudyRunner comparison = StudyRunner.open(folder, Plans.of("edd", 1, A).withProofParts(2), incumbents);
        comparison.runShard(1, 3, QUICK);
        long first = costs.get(costs.size() - 1);

        assertThat(Plans.files(folder)).anyMatch(file -> file.toString().endsWith("0" + first + ".json"));
        costs.clear();
        comparison.runShard(2, 3, QUICK);
        assertThat(costs).last().matches(cost -> cost <= first);
    }

    @Test
    void anOpenProofGoesOnOnlyWhenItIsGivenMoreTime() {
        StudyPlan brief = Plans.of("edd", 1, HARD).withExactTimeLimit(Duration.ofMillis(5));
        assertThat(Plans.run(folder, brief).proofs).hasSize(1);
        ProofRecord before = Study.open(folder).result(HARD.name()).proof().orElseThrow();
        assertThat(Plans.run(folder, brief).proofs).isEmpty();

        Heard longer = Plans.run(folder, brief.withExactTimeLimit(Duration.ofMillis(20)));
        ProofRecord after = Study.open(folder).result(HARD.name()).proof().orElseThrow();
        assertThat(longer.proofs).hasSize(1);
        assertThat(longer.notices).singleElement().asString().contains("from 5ms to 20ms");
        assertThat(after.seconds()).isGreaterThan(before.seconds());
        assertThat(after.outcome().lowerBound())
                .isGreaterThanOrEqualTo(before.outcome().lowerBound());
        assertThat(after.outcome().schedule().cost())
                .isLessThanOrEqualTo(before.outcome().schedule().cost());
    }

    @Test
    void aStoppedProofLeavesACheckpointAndIsFinishedFromIt() {
        Instance instance = RandomInstances.typical(4, 9, 4, 0.7, 0.3);
        StudyPlan plan = Plans.of("edd", 1, instance);
        Heard heard = new Heard();

        assertThat(StudyRunner.open(folder, plan, heard).run(QUICK.withStopRequest(() -> !heard.proofs.isEmpty())))
                .isFalse();
        assertThat(Plans.files(folder)).anyMatch(file -> file.endsWith("whole.checkpoint"));
        assertThat(Study.open(folder).tally().proofsDone()).isZero();

        Plans.run(folder, plan);
        assertThat(Study.open(folder).result(instance.name()).reference().lowerBound())
                .isEqualTo(BruteForce.optimum(instance));
        assertThat(Plans.files(folder)).noneMatch(file -> file.toString().contains(".checkpoint"));
    }

    @Test
    void aHeuristicBelowAProvedOptimumIsAHardError() {
        Schedule poor = Schedule.asListed(A);
        ProofRecord wrong = Studies.proof(new Outcome(poor, poor.cost(), StopReason.PROVED, 1), 1);
        Studies.write(folder, List.of(A), List.of(wrong), List.of());

        assertThatThrownBy(() -> StudyRunner.resume(folder, StudyListener.NONE).run(QUICK))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("is below the proved lower bound " + poor.cost());
        assertThatThrownBy(() -> Study.open(folder).result("a")).isInstanceOf(IllegalStateException.class);
    }
}
