package org.flowproof.exact.engine.tardiness.forward;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.tardiness.Rig;
import org.flowproof.exact.engine.tardiness.kernel.RowKernels;
import org.flowproof.exact.engine.tardiness.kernel.ScalarRowKernels;
import org.flowproof.exact.engine.tardiness.kernel.VectorRowKernels;
import org.flowproof.exact.engine.tardiness.lattice.SearchContext;
import org.flowproof.shop.BruteForce;
import org.flowproof.shop.Instance;
import org.flowproof.shop.RandomInstances;
import org.flowproof.shop.Schedule;
import org.junit.jupiter.api.Test;

class DominanceFilterTest {
    private static final int DONE = 5;

    @Test
    void forEveryCompletionAStateThatStaysIsAsGoodAsAnyThatGoes() {
        int dropped = 0;
        for (int seed = 0; seed < 200; seed++) {
            Instance instance = RandomInstances.awkward(seed, 7);
            int jobs = instance.jobCount();
            if (jobs <= DONE) {
                continue;
            }
            List<int[]> starts = new ArrayList<>();
            BruteForce.forEachSchedule(
                    new Instance("start", instance.jobs().subList(0, DONE)), one -> starts.add(one.order()));
            List<int[]> kept = sift(instance, starts, seed % 2 == 0 ? new ScalarRowKernels() : new VectorRowKernels());
            dropped += starts.size() - kept.size();

            BruteForce.forEachSchedule(
                    new Instance("end", instance.jobs().subList(DONE, jobs)),
                    end -> assertThat(best(instance, kept, end.order()))
                            .as("%s", instance)
                            .isEqualTo(best(instance, starts, end.order())));
        }
        assertThat(dropped).isGreaterThan(5000);
    }

    private static List<int[]> sift(Instance instance, List<int[]> starts, RowKernels kernels) {
        SearchContext context = Rig.context(instance, Rig.BARE);
        FlatShop shop = context.shop.exact;
        int stride = shop.machines + 1;
        long[] states = new long[starts.size() * stride];
        for (int i = 0; i < starts.size(); i++) {
            long[] state = new long[stride];
            for (int job : starts.get(i)) {
                state[shop.machines] += shop.append(job, state, 0, state);
            }
            System.arraycopy(state, 0, states, i * stride, stride);
        }
        DominanceFilter filter = new DominanceFilter(shop.machines, context.shop.tick, context.memory, () -> {});
        int count = filter.sift(
                states,
                starts.size(),
                Arrays.stream(shop.weight, DONE, shop.jobs).sum(),
                kernels);
        List<int[]> kept = IntStream.range(0, count)
                .mapToObj(rank -> starts.get(filter.kept(rank)))
                .toList();
        filter.release();
        return kept;
    }

    private static long best(Instance instance, List<int[]> starts, int[] end) {
        return starts.stream()
                .map(start -> IntStream.concat(
                        Arrays.stream(start), Arrays.stream(end).map(job -> job + DONE)))
                .mapToLong(order -> Schedule.of(instance, order.toArray()).cost())
                .min()
                .orElseThrow();
    }
}
