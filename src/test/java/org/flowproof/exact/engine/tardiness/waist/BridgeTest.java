package org.flowproof.exact.engine.tardiness.waist;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.flowproof.exact.engine.shared.FlatShop;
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
