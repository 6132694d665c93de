package org.flowproof.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.shop.BruteForce;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Job;
import org.flowproof.shop.RandomInstances;
import org.flowproof.shop.Schedule;
import org.junit.jupiter.api.Test;

class WindowAnnealingTest {
    private static long annealed(Instance instance, long work) {
        Incumbent best = new Incumbent(Schedule.asListed(instance));
        new WindowAnnealing(best.schedule(), 1).improve(best::schedule, work, () -> {}, best::offer);
        return best.cost();
    }

    /** Copies of one shop, so far apart that they never meet. */
    private static Instance copies(Instance one, int count) {
        List<Job> jobs = new ArrayList<>();
        for (int copy = 0; copy < count; copy++) {
            long shift = copy * one.horizon();
            for (Job job : one.jobs()) {
                jobs.add(new Job(copy + "/" + job.name(), job.times(), job.due() + shift, job.weight(), shift));
            }
        }
        return new Instance("copies", jobs);
    }

    @Test
    void itNearlyAlwaysFindsTheOptimumOfAnAwkwardShop() {
        long found = IntStream.range(0, 200)
                .mapToObj(seed -> RandomInstances.awkward(seed, 7))
                .filter(instance -> annealed(instance, 2_000_000) == BruteForce.optimum(instance))
                .count();

        assertThat(found).isGreaterThan(190);
    }

    @Test
    void itGetsEveryOneOfManyWavesRight() {
        Instance one = RandomInstances.typical(4, 7, 4, 0.6, 0.5);

        assertThat(annealed(copies(one, 12), 600_000_000)).isEqualTo(12 * BruteForce.optimum(one));
    }

    @Test
    void aSpliceTakesTheBetterOfTwoOrdersInEachStretch() {
        Instance pair = Instance.of("pair", new long[][] {{5, 5}, {1, 1}}, new long[2], new long[] {1, 9});
        Timetable shop = new Timetable(copies(pair, 4));

        assertThat(OrderSplice.of(shop, new int[] {0, 1, 3, 2, 4, 5, 7, 6}, new int[] {1, 0, 2, 3, 5, 4, 7, 6}))
                .containsExactly(1, 0, 3, 2, 5, 4, 7, 6);
    }
}
