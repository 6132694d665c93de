package org.flowproof.exact.engine.tardiness.single;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.flowproof.exact.Outcome;
import org.flowproof.exact.PartOutcome;
import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.engine.TunedEngine;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.JobSets;
import org.flowproof.exact.engine.shared.MemoryBudget;
import org.flowproof.exact.engine.shared.Workers;
import org.flowproof.exact.engine.tardiness.Rig;
import org.flowproof.exact.engine.tardiness.bound.CoarseShop;
import org.flowproof.exact.engine.tardiness.bound.FixedPoint;
import org.flowproof.exact.engine.tardiness.bound.OneMachineRules;
import org.flowproof.exact.engine.tardiness.bound.PrefixBound;
import org.flowproof.shop.BruteForce;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Job;
import org.flowproof.shop.RandomInstances;
import org.flowproof.shop.Schedule;
import org.junit.jupiter.api.Test;

class TimeNetworkTest {
    private static final SolveOptions ONE_THREAD = SolveOptions.defaults().withThreads(1);

    /** No heuristic runs here, and the limit is the optimum plus 1, so the network is cut as far as it ever can be. */
    @Test
    void atAnyPricesAnOptimumSurvivesTheRulesTheDeletionsAndTheBoundTogether() {
        long sharp = 0;
        for (int seed = 0; seed < 600; seed++) {
            Instance instance = RandomInstances.onOneMachine(seed, 6);
            long optimum = BruteForce.optimum(instance);
            CoarseShop shop = Rig.context(instance, Rig.BARE).shop;
            assertThat(TimeNetwork.suits(shop)).isTrue();
            FixedPoint scale = new FixedPoint(shop);
            Random random = new Random(seed);
            TimeNetwork network = null;
            long[] prices = {};
            for (int round = 0; round < 4; round++) {
                prices = random.longs(6, -1, 2 + scale.of(optimum) / 3).toArray();
                long most = scale.of(optimum) - Arrays.stream(prices).sum();
                network = round == 0 ? networkOf(shop, prices, most) : network;
                assertThat(network.sweep(prices, () -> {})).as("%s", instance).isLessThanOrEqualTo(most);
                network.keepPathsUpTo(most, prices, () -> {});
            }
            PrefixBound.Reader reader = network.bound(prices).reader();
            long[] survivors = {0, 0};
            BruteForce.forEachSchedule(instance, schedule -> {
                survivors[0] += schedule.cost() == optimum && survives(schedule, reader, shop) ? 1 : 0;
                survivors[1] += schedule.cost() == optimum ? 1 : 0;
            });
            assertThat(survivors[0]).as("%s", instance).isPositive();
            sharp += survivors[0] < survivors[1] ? 1 : 0;
        }
        assertThat(sharp).isGreaterThan(300);
    }

    /** Sets of so many jobs take several words. Without prices, a set's bound is the least over its last jobs. */
    @Test
    void theBoundOfASetAgreesWithThatOfItsLastJobsInEveryWord() {
        CoarseShop shop = Rig.context(RandomInstances.typical(1, JobSets.BITS + 14, 1, 0.7, 0.5), Rig.BARE).shop;
        long[] prices = new long[shop.jobs];
        TimeNetwork network = networkOf(shop, prices, TimeNetwork.UNREACHABLE / 2);
        network.sweep(prices, () -> {});
        PrefixBound.Reader reader = network.bound(prices).reader();
        Random random = new Random(1);
        int removed = 0;
        for (int turn = 0; turn < 300; turn++) {
            int[] jobs = random.ints(1 + turn / 2, 0, shop.jobs).distinct().toArray();
            long[] set = new long[JobSets.words(shop.jobs)];
            Arrays.stream(jobs).forEach(job -> JobSets.add(set, 0, job));
            int load = Arrays.stream(jobs).map(job -> shop.time[job]).sum();
            reader.open(set, 0);
            long[] possible = set.clone();
            reader.keepPossibleLast(possible, 0);
            long least = FlatShop.DEAD;
            for (int job : jobs) {
                long cost = reader.costWithout(job, Long.MAX_VALUE) + shop.cost(job, load);
                assertThat(JobSets.contains(possible, 0, job) || cost == FlatShop.DEAD)
                        .isTrue();
                removed += JobSets.contains(possible, 0, job) ? 0 : 1;
                least = Math.min(least, cost);
            }
            assertThat(reader.cost()).isEqualTo(least);
        }
        assertThat(removed).isPositive();
    }

    private static TimeNetwork networkOf(CoarseShop shop, long[] prices, long most) {
        try (Workers workers = new Workers(2, 1, () -> {});
                MemoryBudget memory = new MemoryBudget(1 << 28);
                FirstArcs arcs = new FirstArcs(shop, prices, most, workers, memory)) {
            assertThat(arcs.find(workers)).isTrue();
            return new TimeNetwork(shop, arcs, () -> {});
        }
    }

    private static boolean survives(Schedule schedule, PrefixBound.Reader reader, CoarseShop shop) {
        OneMachineRules rules = OneMachineRules.byDueDate(shop.exact);
        long before = 0;
        for (Rig.Prefix prefix : Rig.Prefix.allOf(schedule, shop).toList()) {
            long[] lastJobs = prefix.set().clone();
            rules.strikeOut(prefix.set(), 0, lastJobs);
            reader.open(prefix.set(), 0);
            reader.keepPossibleLast(lastJobs, 0);
            if (!JobSets.contains(lastJobs, 0, prefix.last())
                    || reader.cost() > prefix.cost()
                    || reader.costWithout(prefix.last(), Long.MAX_VALUE) > before) {
                return false;
            }
            before = prefix.cost();
        }
        return true;
    }

    @Test
    void theEngineWithANetworkEqualsBruteForceWholeAndInParts() {
        for (int seed = 0; seed < 300; seed++) {
            Instance instance = RandomInstances.onOneMachine(seed, 7);
            long optimum = BruteForce.optimum(instance);
            TunedEngine engine = new TunedEngine(Rig.SLOT_PRICED);
            Outcome outcome = seed % 4 > 0
                    ? engine.solve(instance, ONE_THREAD)
                    : PartOutcome.combine(IntStream.range(0, 3)
                            .mapToObj(part -> engine.solvePart(instance, ONE_THREAD, part, 3))
                            .toList());
            assertThat(outcome.isOptimal()).as("%s", instance).isTrue();
            assertThat(outcome.schedule().cost()).as("%s", instance).isEqualTo(optimum);
        }
    }

    @Test
    void beyondBruteForceItAgreesWithTheBareLatticeInAnyJobOrder() {
        long saved = 0;
        for (int seed = 0; seed < 80; seed++) {
            Instance instance = seed % 2 == 0
                    ? RandomInstances.onOneMachine(seed, 22)
                    : RandomInstances.typical(seed, 20, 1, 0.3 + 0.1 * (seed % 5), 0.6);
            List<Job> jobs = new ArrayList<>(instance.jobs());
            Collections.shuffle(jobs, new Random(seed));
            Instance shuffled = new Instance("shuffled", jobs);
            Outcome bare = new TunedEngine(Rig.BARE).solve(instance, ONE_THREAD);
            Schedule nearly = Rig.justWorseThan(
                    new TunedEngine(Rig.BARE).solve(shuffled, ONE_THREAD).schedule());
            Outcome priced = new TunedEngine(Rig.SLOT_PRICED).solve(shuffled, ONE_THREAD.withIncumbent(nearly));
            assertThat(priced.isOptimal()).isTrue();
            assertThat(priced.lowerBound()).as("%s", instance).isEqualTo(bare.lowerBound());
            saved += priced.nodes() < bare.nodes() / 2 ? 1 : 0;
        }
        assertThat(saved).isGreaterThan(20);
    }
}
