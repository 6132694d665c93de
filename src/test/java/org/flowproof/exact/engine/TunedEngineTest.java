package org.flowproof.exact.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.flowproof.exact.Outcome;
import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.StopReason;
import org.flowproof.exact.engine.tardiness.Dials;
import org.flowproof.exact.engine.tardiness.RegionSearch;
import org.flowproof.exact.engine.tardiness.Rig;
import org.flowproof.exact.engine.tardiness.lattice.Tuning;
import org.flowproof.exact.paper.PaperSolver;
import org.flowproof.shop.BruteForce;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Job;
import org.flowproof.shop.RandomInstances;
import org.flowproof.shop.Schedule;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** All rules in combination. {@code -Dflowproof.seeds=N} runs more instances. */
@Tag("slow")
class TunedEngineTest {
    private static final SolveOptions ONE_THREAD = SolveOptions.defaults().withThreads(1);
    private static final List<Instance> SMALL = LongStream.range(0, Long.getLong("flowproof.seeds", 400))
            .mapToObj(seed -> RandomInstances.awkward(seed, seed % 4 == 0 ? 8 : 7))
            .toList();
    private static final long[] OPTIMA =
            SMALL.stream().mapToLong(BruteForce::optimum).toArray();

    static Stream<Named<Tuning>> tunings() {
        return Stream.of(
                Named.of("default", Tuning.DEFAULT),
                Named.of("bare", Rig.BARE),
                Named.of("priced", Rig.PRICED),
                Named.of("slot prices", Rig.SLOT_PRICED),
                Named.of("haste", Rig.HASTY),
                Named.of("tabled", Rig.TABLED),
                Named.of("coarse", Rig.COARSE),
                Named.of("widening", Rig.WIDENING),
                Named.of("waist", Rig.WAISTED),
                Named.of("vectors", Rig.VECTORS));
    }

    private static void assertProves(long optimum, Instance instance, Tuning tuning, SolveOptions options) {
        Outcome outcome = new TunedEngine(tuning).solve(instance, options);
        assertThat(outcome.schedule().cost()).as("%s", instance).isEqualTo(optimum);
        assertThat(outcome.stopReason()).as("%s", instance).isEqualTo(StopReason.PROVED);
    }

    @ParameterizedTest
    @MethodSource("tunings")
    void equalsBruteForce(Tuning tuning) {
        for (int i = 0; i < SMALL.size(); i++) {
            assertProves(OPTIMA[i], SMALL.get(i), tuning, ONE_THREAD);
        }
    }

    @Test
    void equalsBruteForceOnTwoThreads() {
        for (int i = 0; i < SMALL.size(); i++) {
            assertProves(OPTIMA[i], SMALL.get(i), Rig.SHARED, ONE_THREAD.withThreads(2));
        }
    }

    @ParameterizedTest
    @MethodSource("tunings")
    void beatsAnIncumbentThatIsOnlyJustWorse(Tuning tuning) {
        for (int i = 1; i < SMALL.size(); i += 4) {
            long optimum = OPTIMA[i];
            Schedule[] second = {null};
            BruteForce.forEachSchedule(SMALL.get(i), schedule -> {
                if (schedule.cost() > optimum && (second[0] == null || schedule.cost() < second[0].cost())) {
                    second[0] = schedule;
                }
            });
            if (second[0] != null) {
                assertProves(optimum, SMALL.get(i), tuning, ONE_THREAD.withIncumbent(second[0]));
            }
        }
    }

    @Test
    void aFullBudgetSlowsTheProofButDoesNotStopIt() {
        Tuning tuning = new Dials().withTicksPerOperation(4).tuning();
        int slowed = 0;
        for (int i = 0; i < SMALL.size(); i++) {
            Instance instance = SMALL.get(i);
            long least = RegionSearch.leastMemory(Rig.context(instance, tuning).shop);
            Outcome tight = new TunedEngine(tuning).solve(instance, ONE_THREAD.withMemoryBytes(least));

            assertThat(tight.isOptimal()).as("%s", instance).isTrue();
            assertThat(tight.schedule().cost()).as("%s", instance).isEqualTo(OPTIMA[i]);
            slowed += tight.nodes()
                            > new TunedEngine(tuning)
                                    .solve(instance, ONE_THREAD)
                                    .nodes()
                    ? 1
                    : 0;
        }
        assertThat(slowed).isGreaterThan(SMALL.size() / 20);
    }

    @Test
    void memoryMayRunOutInAnyPass() {
        Tuning tuning = new Dials()
                .withTicksPerOperation(16)
                .withChunkWork(2000)
                .withBoundEffort(3, true)
                .withFirstWidth(2)
                .withWaistSets(12)
                .tuning();
        for (int seed = 0; seed < 12; seed++) {
            Instance instance = RandomInstances.typical(seed, 10, 3 + seed % 3, 0.2 + 0.2 * (seed % 4), 0.5);
            long optimum = new TunedEngine().solve(instance, ONE_THREAD).lowerBound();
            long least = RegionSearch.leastMemory(Rig.context(instance, tuning).shop);
            for (long spare = 8000; spare < 200_000; spare += spare / 6) {
                assertProves(
                        optimum,
                        instance,
                        tuning,
                        ONE_THREAD.withThreads(1 + seed % 2).withMemoryBytes(least + spare));
            }
        }
    }

    @Test
    void agreesWithThePapersMethodBeyondBruteForce() {
        for (int seed = 0; seed < 60; seed++) {
            Instance instance = seed % 2 == 0
                    ? RandomInstances.typical(seed, 11, 1 + seed % 7, 0.1 + 0.2 * (seed % 5), 0.2 + 0.3 * (seed % 3))
                    : RandomInstances.awkward(seed, 10);
            long optimum = PaperSolver.named("paper")
                    .orElseThrow()
                    .solve(instance, ONE_THREAD)
                    .schedule()
                    .cost();
            for (Tuning tuning :
                    List.of(Tuning.DEFAULT, Rig.BARE, Rig.PRICED, Rig.SLOT_PRICED, Rig.WIDENING, Rig.WAISTED)) {
                assertProves(optimum, instance, tuning, ONE_THREAD);
            }
        }
    }

    @Test
    void relabellingJobsAndScalingTimesAndWeightsOnlyScalesTheOptimum() {
        for (int seed = 0; seed < 20; seed++) {
            Instance instance = RandomInstances.typical(seed, 12, 2 + seed % 5, 0.1 + 0.2 * (seed % 4), 0.5);
            long optimum =
                    new TunedEngine().solve(instance, ONE_THREAD).schedule().cost();
            List<Job> jobs = new ArrayList<>();
            for (Job job : instance.jobs()) {
                long[] times =
                        Arrays.stream(job.times()).map(time -> time * 9_999_991).toArray();
                jobs.add(new Job(job.name(), times, job.due() * 9_999_991 + 77, job.weight() * 1009, 77));
            }
            // A job that costs nothing is best last. It keeps the times from having a common divisor.
            jobs.add(new Job(
                    "odd",
                    LongStream.generate(() -> 1).limit(instance.machineCount()).toArray(),
                    0,
                    0,
                    77));
            Collections.shuffle(jobs, new Random(seed));

            assertProves(
                    optimum * 9_999_991 * 1009,
                    new Instance(instance.name(), jobs),
                    Rig.PRICED,
                    ONE_THREAD.withThreads(2));
        }
    }

    @Test
    void beyondBruteForceSlotPricesAndWaistsBeatAnIncumbentThatIsOnlyJustWorse() {
        for (int seed = 0; seed < 24; seed++) {
            Instance instance = RandomInstances.typical(seed, 13, 2 + seed % 5, 0.2 + 0.2 * (seed % 4), 0.6);
            Schedule best =
                    new TunedEngine(Rig.BARE).solve(instance, ONE_THREAD).schedule();
            Tuning tuning = new Dials()
                    .withTicksPerOperation(seed % 2 == 0 ? 64 : 8)
                    .withBoundEffort(40, false)
                    .withWaistSets(40)
                    .tuning();
            assertProves(best.cost(), instance, tuning, ONE_THREAD.withIncumbent(Rig.justWorseThan(best)));
        }
    }

    @Test
    void setsOfSeveralWordsGiveTheSameOptimumInAnyJobOrder() {
        for (int seed = 0; seed < 4; seed++) {
            Instance instance = RandomInstances.typical(seed, 58 + seed, 1, 0.3, 0.4);
            Outcome outcome = new TunedEngine().solve(instance, ONE_THREAD);
            List<Job> reversed = new ArrayList<>(instance.jobs());
            Collections.reverse(reversed);

            assertThat(outcome.nodes()).isPositive();
            assertProves(outcome.schedule().cost(), new Instance(instance.name(), reversed), Rig.PRICED, ONE_THREAD);
        }
    }

    @Test
    void costsNearTheLargestAllowedDoNotOverflow() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            long longest = 1L << (20 + seed % 5 * 8);
            List<Job> jobs = new ArrayList<>();
            for (int i = 0; i < 6; i++) {
                long due = i == 0 ? Instance.MAX_VALUE : random.nextLong(-2 * longest, 5 * longest);
                long weight = random.nextLong(Instance.MAX_VALUE / 6 / 22 / longest);
                jobs.add(
                        new Job("j" + i, random.longs(3, 0, longest).toArray(), due, weight, random.nextLong(longest)));
            }
            Instance instance = new Instance("huge-" + seed, jobs);
            long optimum = BruteForce.optimum(instance);
            tunings().forEach(tuning -> assertProves(optimum, instance, tuning.getPayload(), ONE_THREAD));
        }
    }
}
