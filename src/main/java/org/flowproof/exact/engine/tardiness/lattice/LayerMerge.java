package org.flowproof.exact.engine.tardiness.lattice;

import org.flowproof.exact.engine.shared.JobSets;
import org.flowproof.exact.engine.shared.LongList;
import org.flowproof.exact.engine.shared.MemoryBudget;
import org.flowproof.shop.Branchless;

/**
 * Builds the layer below from a layer's sets and their possible last jobs.
 *
 * <p>Sets are kept in order, and taking one job out of each keeps that order. So the smaller sets come from merging one
 * stream for each job, with no hashing, and with all reads running forward through memory. Threads take ranges of keys.
 */
public final class LayerMerge {
    /** A new layer, not yet bounded, and its sets. */
    public record Merged(Layer layer, LongList sets) {}

    private static final long EXHAUSTED = Long.MAX_VALUE;

    private final SearchContext context;
    private final int jobs;
    private final int words;
    private final int count;
    private final long[] sets;
    private final long[] lastJobs;

    public LayerMerge(SearchContext context, long[] sets, long[] lastJobs) {
        this.context = context;
        this.sets = sets;
        this.lastJobs = lastJobs;
        jobs = context.shop.jobs;
        words = JobSets.words(jobs);
        count = sets.length / words;
    }

    public Merged run() {
        long setWork = 8L * jobs;
        int perRange = Math.max(context.workers.chunkSize(setWork), 4);
        Range[] ranges = new Range[(count + perRange - 1) / perRange];
        context.workers.forEach(ranges.length, Math.min(count, perRange) * setWork, (from, to) -> {
            for (int i = from; i < to; i++) {
                ranges[i] = new Range(i * perRange, (int) Math.min(count, (i + 1L) * perRange));
            }
        });
        long size = 0;
        long edges = 0;
        for (Range range : ranges) {
            range.setsBefore = MemoryBudget.length(size);
            range.edgesBefore = MemoryBudget.length(edges);
            size += range.firstEdges.size();
            edges += range.edges.size();
        }
        Layer layer = new Layer(MemoryBudget.length(size), MemoryBudget.length(edges), context.memory);
        LongList smaller = LongList.ofSize(MemoryBudget.length(size * words), context.memory);
        layer.firstEdge[layer.size] = layer.edges();
        context.workers.forEach(ranges.length, 2 * (size + edges) / ranges.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                ranges[i].moveInto(layer, smaller.array());
            }
        });
        return new Merged(layer, smaller);
    }

    /** The smaller sets that lie, in order, between two of the layer's own sets. */
    private final class Range {
        private final LongList found = new LongList(context.memory);
        private final LongList firstEdges = new LongList(context.memory);

        /** Each is a target and a job. */
        private final LongList edges = new LongList(context.memory);

        private int setsBefore;
        private int edgesBefore;

        Range(int from, int to) {
            Streams streams = new Streams(from, to);
            while (streams.moveLowestTo(this)) {
                if (firstEdges.size() % 16_384 == 0) {
                    context.workers.poll();
                }
            }
        }

        void moveInto(Layer layer, long[] smaller) {
            System.arraycopy(found.array(), 0, smaller, setsBefore * words, found.size());
            for (int i = 0; i < firstEdges.size(); i++) {
                layer.firstEdge[setsBefore + i] = edgesBefore + (int) firstEdges.get(i);
            }
            for (int i = 0; i < edges.size(); i++) {
                layer.target[edgesBefore + i] = (int) (edges.get(i) >>> Character.SIZE);
                layer.job[edgesBefore + i] = (char) edges.get(i);
            }
            found.release();
            firstEdges.release();
            edges.release();
        }
    }

    /** For each job with sets left in a range, the next set that it may end. */
    private final class Streams {
        private final int[] job = new int[jobs];
        private final int[] next = new int[jobs];
        private final int[] end = new int[jobs];

        /** By word, then stream: that set without the job. */
        private final long[] heads = new long[words * jobs];

        private final int[] lowest = new int[jobs];
        private int open;

        Streams(int from, int to) {
            long[] key = new long[words];
            for (int last = 0; last < jobs; last++) {
                job[open] = last;
                next[open] = from == 0 ? 0 : firstGiving(from, last, key);
                end[open] = to == count ? count : firstGiving(to, last, key);
                seek(open);
                open += next[open] < end[open] ? 1 : 0;
            }
        }

        /** The first set that, without the job, is not below the given one. */
        private int firstGiving(int set, int last, long[] key) {
            System.arraycopy(sets, set * words, key, 0, words);
            JobSets.addAsNumber(key, last);
            return JobSets.rank(sets, count, key);
        }

        private void seek(int stream) {
            int ownWord = job[stream] / JobSets.BITS;
            long bit = 1L << (job[stream] % JobSets.BITS);
            int set = next[stream];
            int stop = end[stream];
            while (set < stop && (lastJobs[set * words + ownWord] & bit) == 0) {
                set++;
            }
            next[stream] = set;
            for (int word = 0; word < words; word++) {
                heads[word * jobs + stream] =
                        set == stop ? EXHAUSTED : sets[set * words + word] & ~(word == ownWord ? bit : 0);
            }
        }

        boolean moveLowestTo(Range range) {
            int ties = findLowest();
            if (ties == 0) {
                return false;
            }
            for (int word = 0; word < words; word++) {
                range.found.add(heads[word * jobs + lowest[0]]);
            }
            range.firstEdges.add(range.edges.size());
            for (int i = 0; i < ties; i++) {
                int stream = lowest[i];
                range.edges.add((long) next[stream]++ << Character.SIZE | job[stream]);
                seek(stream);
            }
            return true;
        }

        /** Lists the streams whose head is lowest, narrowing them word by word, and returns their number. */
        private int findLowest() {
            int ties = open;
            for (int stream = 0; stream < open; stream++) {
                lowest[stream] = stream;
            }
            for (int word = words - 1; word >= 0; word--) {
                long least = EXHAUSTED;
                for (int i = 0; i < ties; i++) {
                    least = Branchless.min(least, heads[word * jobs + lowest[i]]);
                }
                int kept = 0;
                for (int i = 0; i < ties && least != EXHAUSTED; i++) {
                    int stream = lowest[i];
                    lowest[kept] = stream;
                    kept += (int) ((heads[word * jobs + stream] - least - 1) >>> 63);
                }
                ties = kept;
            }
            return ties;
        }
    }
}
