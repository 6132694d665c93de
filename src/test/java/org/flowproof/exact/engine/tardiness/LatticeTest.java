package org.flowproof.exact.engine.tardiness;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.flowproof.exact.engine.shared.EnginePart;
import org.flowproof.exact.engine.shared.JobSets;
import org.flowproof.exact.engine.tardiness.bound.CoarseShop;
import org.flowproof.exact.engine.tardiness.bound.OneMachineRules;
import org.flowproof.exact.engine.tardiness.kernel.RowScale;
import org.flowproof.exact.engine.tardiness.lattice.CostTarget;
import org.flowproof.exact.engine.tardiness.lattice.Lattice;
import org.flowproof.exact.engine.tardiness.lattice.Layer;
import org.flowproof.exact.engine.tardiness.lattice.LayerMerge;
import org.flowproof.exact.engine.tardiness.lattice.Refinement;
import org.flowproof.exact.engine.tardiness.lattice.SearchContext;
import org.flowproof.exact.engine.tardiness.lattice.Tuning;
import org.flowproof.exact.engine.tardiness.region.Region;
import org.flowproof.shop.BruteForce;
import org.flowproof.shop.Instance;
import org.flowproof.shop.RandomInstances;
import org.flowproof.shop.Schedule;
import org.junit.jupiter.api.Test;

class LatticeTest {
    @Test
    void everyScheduleBelowTheLimitKeepsItsPathAndIsNeverOverestimated() {
        int checked = 0;
        int cut = 0;
        for (int seed = 0; seed < 400; seed++) {
            Instance instance =
                    seed % 2 == 0 ? RandomInstances.awkward(seed, 6) : RandomInstances.typical(seed, 6, 4, 0.5, 0.5);
            SearchContext context = Rig.context(
                    instance,
                    List.of(Rig.BARE, Rig.TABLED, Rig.COARSE, Rig.HASTY, Rig.HASTY)
                            .get(seed % 5));
            List<Schedule> all = new ArrayList<>();
            BruteForce.forEachSchedule(instance, all::add);
            all.sort(Comparator.comparingLong(Schedule::cost));
            CostTarget target = new CostTarget(context.incumbent, 0, bound -> {});
            target.lowerTo(all.get(all.size() / (2 + seed % 40)).cost() + 1);
            List<Schedule> wanted =
                    all.stream().filter(one -> one.cost() < target.limit()).toList();
            if (wanted.isEmpty() || OneMachineRules.applyTo(context.shop.exact)) {
                continue;
            }
            RowScale rowScale = new RowScale(context.shop, seed % 6, target.limit(), context.workers);
            Lattice lattice = new Lattice(instance.jobCount(), context.memory);

            Rig.build(context, lattice, Region.ALL, rowScale, target);
            long edges = lattice.edges();
            for (int pass = 0; pass < 3; pass++) {
                assertThat(target.bound())
                        .as("%s", instance)
                        .isLessThanOrEqualTo(all.get(0).cost());
                assertThat(wanted)
                        .as("%s, pass %d", instance, pass)
                        .allMatch(one -> isKept(one, lattice, context.shop));
                new Refinement(context, lattice, target).run(rowScale);
            }
            checked++;
            cut += lattice.edges() < edges ? 1 : 0;
            context.memory.close();
        }
        assertThat(checked).isGreaterThan(250);
        assertThat(cut).isGreaterThan(100);
    }

    @Test
    void hasteCutsEdgesThatAllOtherBoundsKeep() {
        int fewer = 0;
        for (int seed = 0; seed < 20; seed++) {
            Instance instance = RandomInstances.typical(seed, 7, 6, 0.6, 0.5);
            fewer += edgesOf(instance, Rig.HASTY) < edgesOf(instance, Rig.HASTY.without(EnginePart.HASTE::equals))
                    ? 1
                    : 0;
        }
        assertThat(fewer).isGreaterThan(10);
    }

    private static long edgesOf(Instance instance, Tuning tuning) {
        SearchContext context = Rig.context(instance, tuning);
        CostTarget target = new CostTarget(context.incumbent, 0, bound -> {});
        target.lowerTo(BruteForce.optimum(instance) * 11 / 10);
        Lattice lattice = new Lattice(instance.jobCount(), context.memory);
        Rig.build(context, lattice, Region.ALL, new RowScale(context.shop, 2, target.limit(), context.workers), target);
        context.memory.close();
        return lattice.edges();
    }

    private static boolean isKept(Schedule schedule, Lattice lattice, CoarseShop shop) {
        int set = 0;
        int done = 0;
        for (Rig.Prefix prefix : Rig.Prefix.allOf(schedule, shop).toList()) {
            Layer layer = lattice.layer(done++);
            int next = Layer.CUT;
            for (int edge = layer.firstEdge[set]; edge < layer.firstEdge[set + 1]; edge++) {
                next = layer.job[edge] == prefix.last() ? layer.target[edge] : next;
            }
            if (next == Layer.CUT
                    || prefix.cost() + lattice.layer(done).costToGoAfter(next, prefix.ticks()) > schedule.cost()) {
                return false;
            }
            set = next;
        }
        return true;
    }

    @Test
    void mergingGivesEachSmallerSetOnceAndInOrderForAnyNumberOfWords() {
        for (int jobs : new int[] {9, 56, 57, 130}) {
            Random random = new Random(jobs);
            int words = JobSets.words(jobs);
            TreeSet<BigInteger> larger = new TreeSet<>();
            for (int i = 0; i < 400; i++) {
                var set = BigInteger.ONE.shiftLeft(jobs).subtract(BigInteger.ONE);
                while (set.bitCount() > jobs - 3) {
                    set = set.clearBit(random.nextInt(9) * (jobs - 1) / 8);
                }
                larger.add(set);
            }
            List<BigInteger> listed = List.copyOf(larger);
            long[] sets = new long[listed.size() * words];
            long[] lastJobs = new long[sets.length];
            TreeSet<BigInteger> smaller = new TreeSet<>();
            int edges = 0;
            for (int i = 0; i < listed.size(); i++) {
                for (int job = 0; job < jobs; job++) {
                    if (listed.get(i).testBit(job)) {
                        JobSets.add(sets, i * words, job);
                    }
                    if (listed.get(i).testBit(job) && random.nextBoolean()) {
                        JobSets.add(lastJobs, i * words, job);
                        smaller.add(listed.get(i).clearBit(job));
                        edges++;
                    }
                }
            }
            SearchContext context = Rig.context(RandomInstances.typical(1, jobs, 1, 0.5, 0.5), Rig.SHARED);

            Layer layer = new LayerMerge(context, sets, lastJobs).run().layer();

            assertThat(layer.size).isEqualTo(smaller.size());
            assertThat(layer.edges()).isEqualTo(edges);
            int set = 0;
            for (var expected : smaller) {
                for (int edge = layer.firstEdge[set]; edge < layer.firstEdge[set + 1]; edge++) {
                    assertThat(listed.get(layer.target[edge]).clearBit(layer.job[edge]))
                            .isEqualTo(expected);
                }
                set++;
            }
            context.memory.close();
        }
    }
}
