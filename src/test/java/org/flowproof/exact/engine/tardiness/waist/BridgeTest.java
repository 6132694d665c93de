package org.flowproof.exact.engine.tardiness.waist;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.flowproof.exact.Progress;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.exact.engine.shared.JobSets;
import org.flowproof.exact.engine.tardiness.LatticeBuilder;
import org.flowproof.exact.engine.tardiness.Rig;
import org.flowproof.exact.engine.tardiness.bound.OneMachineRules;
import org.flowproof.exact.engine.tardiness.kernel.RowScale;
import org.flowproof.exact.engine.tardiness.lattice.CostTarget;
import org.flowproof.exact.engine.tardiness.lattice.Lattice;
import org.flowproof.exact.engine.tardiness.lattice.Layer;
import org.flowproof.exact.engine.tardiness.lattice.SearchContext;
import org.flowproof.exact.engine.tardiness.region.Region;
import org.flowproof.shop.BruteForce;
import org.flowproof.shop.Instance;
import org.flowproof.shop.RandomInstances;
import org.flowproof.shop.Schedule;
import org.junit.jupiter.api.Test;

class BridgeTest {
    @Test
    void fromAnyLayerItAloneReachesTheOptimumEvenInShortTurns() {
        int resumed = 0;
        for (int seed = 0; seed < 500; seed++) {
            Instance instance = RandomInstances.awkward(seed, 7);
            int jobs = instance.jobCount();
            SearchContext context = Rig.context(instance, seed % 3 == 0 ? Rig.COARSE : Rig.BARE);
            CostTarget target = new CostTarget(context.incumbent, 0, bound -> {});
            Lattice lattice = new Lattice(jobs, context.memory);
            RowScale rowScale = new RowScale(context.shop, seed % 5, target.limit(), context.workers);
            new LatticeBuilder(context, lattice, Region.ALL, rowScale, target).build(Integer.MAX_VALUE);
            if (jobs > 1 && !target.isMet() && !OneMachineRules.applyTo(context.shop.exact)) {
                Bridge bridge = new Bridge(context, lattice, waist(context, lattice, 1 + seed % (jobs - 1)), target);
                for (long work = 1000; !bridge.cross(work); work += work / 8) {
                    resumed++;
                }

                assertThat(context.incumbent.cost()).as("%s", instance).isEqualTo(BruteForce.optimum(instance));
            }
            context.memory.close();
        }
        assertThat(resumed).isGreaterThan(1000);
    }

    @Test
    void itBranchesOnlyOnStartsThatKeepThePinnedJobs() {
        int crossed = 0;
        for (int seed = 0; seed < 200; seed++) {
            Instance instance = RandomInstances.typical(seed, 6, 3, 0.5, 0.5);
            List<Integer> pinned = List.of(seed % 6, (seed + 2) % 6);
            SearchContext context = Rig.context(instance, Rig.BARE, pinned);
            CostTarget target = new CostTarget(context.incumbent, 0, bound -> {});
            Lattice lattice = new Lattice(6, context.memory);
            RowScale rowScale = new RowScale(context.shop, 2, target.limit(), context.workers);
            new LatticeBuilder(context, lattice, Region.ALL.startingWith(pinned), rowScale, target)
                    .build(Integer.MAX_VALUE);
            if (!target.isMet()) {
                assertThat(new Bridge(context, lattice, waist(context, lattice, 1 + seed % 5), target)
                                .cross(10_000_000))
                        .isTrue();
                BruteForce.forEachSchedule(
                        instance,
                        any -> assertThat(any.startingWith(pinned).cost())
                                .isGreaterThanOrEqualTo(context.incumbent.cost()));
                crossed++;
            }
            context.memory.close();
        }
        assertThat(crossed).isGreaterThan(100);
    }

    /** The lattice is a single path, along which the first half is pinned and the second half forced. */
    @Test
    void itsDepthDoesNotNeedTheThreadsStack() throws Exception {
        int jobs = 3000;
        Instance instance = RandomInstances.typical(1, jobs, 2, 0.5, 0.5);
        List<Integer> all =
                IntStream.range(0, jobs).map(job -> jobs - 1 - job).boxed().toList();
        SearchContext context = Rig.context(instance, Rig.COARSE, all);
        CostTarget target = new CostTarget(context.incumbent, 0, bound -> {});
        Lattice lattice = new Lattice(jobs, context.memory);
        RowScale rowScale = new RowScale(context.shop, 0, target.limit(), context.workers);
        CostTarget open = new CostTarget(
                new Incumbent(
                        Schedule.asListed(RandomInstances.typical(1, jobs, 2, 2, 0.5)), Progress.NONE, true, List.of()),
                0,
                bound -> {});
        new LatticeBuilder(context, lattice, Region.ALL.startingWith(all), rowScale, open).build(Integer.MAX_VALUE);
        long[] set = new long[JobSets.words(jobs)];
        all.subList(0, jobs / 2).forEach(job -> JobSets.add(set, 0, job));
        Layer layer = lattice.layer(jobs / 2);
        Waist waist = new Waist(context.shop.exact, jobs / 2, layer, set, layer.rest.clone(), FlatShop.DEAD);

        FutureTask<Boolean> crossing =
                new FutureTask<>(() -> new Bridge(context, lattice, waist, target).cross(Long.MAX_VALUE / 2));
        new Thread(null, crossing, "small stack", 64 << 10).start();

        assertThat(crossing.get()).isTrue();
        context.memory.close();
    }

    /** Reads each set back from a path to the full set. */
    private static Waist waist(SearchContext context, Lattice lattice, int done) {
        Layer layer = lattice.layer(done);
        long[] sets = new long[layer.size];
        for (int start = 0; start < layer.size; start++) {
            sets[start] = JobSets.all(context.shop.jobs)[0];
            for (int size = done, set = start; size < context.shop.jobs && layer.rest[start] < FlatShop.DEAD; size++) {
                Layer at = lattice.layer(size);
                int edge = IntStream.range(at.firstEdge[set], at.firstEdge[set + 1])
                        .boxed()
                        .max(Comparator.comparingInt(e -> at.target[e]))
                        .orElseThrow();
                JobSets.remove(sets, start, at.job[edge]);
                set = at.target[edge];
            }
        }
        return new Waist(context.shop.exact, done, layer, sets, layer.rest.clone(), context.incumbent.cost());
    }
}
