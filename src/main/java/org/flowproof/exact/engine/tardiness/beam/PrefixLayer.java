package org.flowproof.exact.engine.tardiness.beam;

import java.util.Arrays;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.JobSets;
import org.flowproof.exact.engine.shared.SeenHashes;

/** The partial schedules that a beam keeps at one depth. */
final class PrefixLayer {
    /** By node, then machine. */
    final long[] fronts;

    final long[] costs;

    int size;
    private final FlatShop shop;
    private final int words;
    private final long[] free;
    private final long[] hashes;

    /** It starts with the empty schedule alone. */
    PrefixLayer(FlatShop shop, int width) {
        this.shop = shop;
        words = JobSets.words(shop.jobs);
        fronts = new long[width * shop.machines];
        costs = new long[width];
        free = new long[width * words];
        hashes = new long[width];
        System.arraycopy(JobSets.all(shop.jobs), 0, free, 0, words);
        size = 1;
    }

    static long bytesOfANode(FlatShop shop) {
        return Long.BYTES * (shop.machines + JobSets.words(shop.jobs) + 2L);
    }

    boolean isFree(int node, int job) {
        return JobSets.contains(free, node * words, job);
    }

    /** 1 if the job is free, else 0, with no branch. */
    int freeBit(int node, int job) {
        return (int) (free[node * words + job / JobSets.BITS] >>> (job % JobSets.BITS)) & 1;
    }

    /** The same for any order of the same jobs. */
    long hashOfChild(int node, int job) {
        return hashes[node] + SeenHashes.of(job);
    }

    void setChild(int node, PrefixLayer above, int parent, int job, long[] scratch) {
        costs[node] = above.costs[parent] + shop.append(job, above.fronts, parent * shop.machines, scratch);
        System.arraycopy(scratch, 0, fronts, node * shop.machines, shop.machines);
        System.arraycopy(above.free, parent * words, free, node * words, words);
        JobSets.remove(free, node * words, job);
        hashes[node] = above.hashOfChild(parent, job);
    }

    /** The jobs that only some nodes have run, and the first {@code fresh} of those that none has. */
    int[] candidates(int[] bySuitability, int fresh, int most) {
        long[] inAny = new long[words];
        long[] inAll = JobSets.all(shop.jobs);
        for (int node = 0; node < size; node++) {
            for (int word = 0; word < words; word++) {
                inAny[word] |= free[node * words + word];
                inAll[word] &= free[node * words + word];
            }
        }
        int[] jobs = new int[Math.min(most, shop.jobs)];
        int count = 0;
        for (int rank = 0, left = fresh; rank < shop.jobs && count < jobs.length; rank++) {
            int job = bySuitability[rank];
            if (JobSets.contains(inAll, 0, job) ? left-- > 0 : JobSets.contains(inAny, 0, job)) {
                jobs[count++] = job;
            }
        }
        return Arrays.copyOf(jobs, count);
    }
}
