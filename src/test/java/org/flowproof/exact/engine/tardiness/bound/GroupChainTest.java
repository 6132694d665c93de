package org.flowproof.exact.engine.tardiness.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.ProofTask;
import org.flowproof.exact.engine.tardiness.Rig;
import org.flowproof.shop.BruteForce;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Job;
import org.flowproof.shop.PlainProblem;
import org.flowproof.shop.RandomInstances;
import org.junit.jupiter.api.Test;

class GroupChainTest {
    private static final int SEEDS = Integer.getInteger("flowproof.seeds", 150);

    /** The bound of one pass, and the sum of the groups' optima. The groups are so many jobs each, by release. */
    private static long[] bounds(Instance instance, int size, long work, int ticks) {
        FlatShop shop = new FlatShop(PlainProblem.of(instance));
        List<Integer> byRelease = IntStream.range(0, shop.jobs)
                .boxed()
                .sorted(Comparator.comparingLong(job -> shop.release[job]))
                .toList();
        List<GroupChain.ChainedGroup> groups = new ArrayList<>();
        for (int from = 0; from < shop.jobs; from += size) {
            List<Integer> jobs = byRelease.subList(from, Math.min(shop.jobs, from + size));
            long optimum = BruteForce.optimum(
                    instance.withJobs(jobs.stream().map(instance::job).toList()));
            groups.add(new GroupChain.ChainedGroup(
                    jobs.stream().mapToInt(Integer::intValue).toArray(), () -> optimum));
        }
        try (ProofTask task =
                Rig.task(instance, Rig.BARE, SolveOptions.defaults().withThreads(2))) {
            new GroupChain(shop, groups, task, ticks, 1).pass(work);
            return new long[] {
                task.incumbent.bound(),
                groups.stream().mapToLong(group -> group.bound().getAsLong()).sum()
            };
        }
    }

    /** Waves that overlap, with jobs so light that they are often left to a later one. */
    private static Instance waves(int seed, int size) {
        Random random = new Random(seed);
        int machines = 1 + random.nextInt(4);
        List<Job> jobs = new ArrayList<>();
        for (int job = 0; job < 8; job++) {
            long release = (job - job % size) * (2L + seed % 4) + random.nextInt(1 + seed % 3);
            jobs.add(new Job(
                    "j" + job,
                    random.longs(machines, 0, 10).toArray(),
                    release + random.nextInt(10 * machines),
                    random.nextLong(3) * random.nextInt(1, 5),
                    release));
        }
        return new Instance("waves " + seed, jobs);
    }

    @Test
    void aNarrowPassNeverPassesTheOptimumAndAWideOneMostlyReachesIt() {
        int between = 0;
        int reached = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            int size = 2 + seed % 3;
            Instance instance = waves(seed, size);
            long optimum = BruteForce.optimum(instance);
            for (long work = 4000; work < 200_000; work *= 3) {
                long[] found = bounds(instance, size, work, seed % 5 == 0 ? 2 : 512);
                assertThat(found[0]).as("%s with %d", instance, work).isLessThanOrEqualTo(optimum);
                between += found[1] < found[0] && found[0] < optimum ? 1 : 0;
            }
            long wide = bounds(instance, size, 30_000_000, 512)[0];
            assertThat(wide).as("%s", instance).isLessThanOrEqualTo(optimum);
            reached += wide == optimum ? 1 : 0;
        }
        assertThat(between).isGreaterThan(SEEDS / 2);
        assertThat(reached).isGreaterThan(SEEDS * 3 / 4);
    }

    @Test
    void itStillLeadsWhenAGroupsOwnProofRaisesTheSum() {
        Instance instance = waves(4, 4);
        long[] last = {0};
        List<GroupChain.ChainedGroup> groups = List.of(
                new GroupChain.ChainedGroup(new int[] {0, 1, 2, 3}, () -> 0),
                new GroupChain.ChainedGroup(new int[] {4, 5, 6, 7}, () -> last[0]));
        try (ProofTask task = Rig.task(instance, Rig.BARE, SolveOptions.defaults())) {
            GroupChain chain = new GroupChain(new FlatShop(PlainProblem.of(instance)), groups, task, 512, 1);
            task.incumbent.raiseBound(1);
            assertThat(chain.leads()).isFalse();
            last[0] = 1;
            assertThat(chain.leads()).isTrue();
        }
    }

    @Test
    void itHoldsOnAwkwardShopsWhateverTheGroups() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Instance instance = RandomInstances.awkward(seed, 7);

            assertThat(bounds(instance, 1 + seed % 4, 10_000L << (seed % 7), 16)[0])
                    .as("%s", instance)
                    .isLessThanOrEqualTo(BruteForce.optimum(instance));
        }
    }
}
