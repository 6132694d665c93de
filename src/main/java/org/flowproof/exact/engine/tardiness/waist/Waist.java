package org.flowproof.exact.engine.tardiness.waist;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.JobSets;
import org.flowproof.exact.engine.tardiness.lattice.Layer;
import org.flowproof.shop.Branchless;

/** A narrow layer's live sets, lowest bound first, with what a {@link Bridge} needs to know of each, in exact numbers. */
final class Waist {
    final int done;
    final int count;

    /** Each set's index in its layer. */
    final int[] index;

    final long[] leastCost;
    private final int machines;
    private final int words;
    private final long[] sets;

    /** By set, then machine: the jobs' total time, and the shortest time. */
    private final long[] load;

    private final long[] shortest;

    Waist(FlatShop shop, int done, Layer layer, long[] layerSets, long[] totals, long limit) {
        this.done = done;
        machines = shop.machines;
        words = JobSets.words(shop.jobs);
        index = IntStream.range(0, layer.size)
                .filter(set -> totals[set] < limit)
                .boxed()
                .sorted(Comparator.comparingLong(set -> totals[set]))
                .mapToInt(Integer::intValue)
                .toArray();
        count = index.length;
        leastCost = new long[count];
        sets = new long[count * words];
        load = new long[count * machines];
        shortest = new long[count * machines];
        Arrays.fill(shortest, FlatShop.DEAD);
        for (int set = 0; set < count; set++) {
            leastCost[set] = totals[index[set]] - layer.rest[index[set]];
            System.arraycopy(layerSets, index[set] * words, sets, set * words, words);
            for (int job = 0; job < shop.jobs; job++) {
                for (int machine = 0; machine < machines && contains(set, job); machine++) {
                    long time = shop.time[job * machines + machine];
                    load[set * machines + machine] += time;
                    shortest[set * machines + machine] = Math.min(shortest[set * machines + machine], time);
                }
            }
        }
    }

    /** At most, for a layer of this many sets. Sorting them boxes each. */
    static long bytes(FlatShop shop, long sets) {
        return sets * (48 + Long.BYTES * (JobSets.words(shop.jobs) + 2L * shop.machines));
    }

    boolean contains(int set, int job) {
        return JobSets.contains(sets, set * words, job);
    }

    /**
     * Bounds when each machine finishes a set, after some but not all of its jobs have run: it starts the others once
     * it is free and one can have reached it, works off their load, and cannot end before the machine ahead has.
     */
    void project(int set, long[] free, long[] loadDone, long[] into) {
        long arrival = 0;
        long ahead = 0;
        for (int machine = 0, at = set * machines; machine < machines; machine++, at++) {
            long start = Branchless.max(free[machine], arrival);
            ahead = Branchless.max(start + load[at] - loadDone[machine], ahead + shortest[at]);
            arrival = start + shortest[at];
            into[machine] = ahead;
        }
    }
}
