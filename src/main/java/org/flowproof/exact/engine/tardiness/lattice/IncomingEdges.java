package org.flowproof.exact.engine.tardiness.lattice;

import org.flowproof.exact.engine.shared.MemoryBudget;

/** The uncut edges that leave some sets of a layer, grouped by the set that they lead to. */
public final class IncomingEdges {
    /** The sets of the next layer that are reached, in order. */
    public final int[] targets;

    /** The entries of {@code targets[t]} are {@code first[t]} up to {@code first[t + 1]}. */
    public final int[] first;

    /** An entry's index among the sources. */
    public final int[] source;

    public final int[] edge;
    private final long bytes;

    public IncomingEdges(Layer layer, int[] sources, int nextSize, SearchContext context) {
        context.memory.take((long) nextSize * Integer.BYTES);
        int[] slots = new int[nextSize];
        int entries = 0;
        int reached = 0;
        for (int i = 0; i < sources.length; i++) {
            pollNowAndThen(i, context);
            for (int e = layer.firstEdge[sources[i]]; e < layer.firstEdge[sources[i] + 1]; e++) {
                if (layer.target[e] != Layer.CUT) {
                    reached += slots[layer.target[e]]++ == 0 ? 1 : 0;
                    entries++;
                }
            }
        }
        bytes = 2L * Integer.BYTES * ((long) entries + reached);
        context.memory.take(bytes);
        targets = new int[reached];
        first = new int[reached + 1];
        source = new int[entries];
        edge = new int[entries];
        for (int set = 0, t = 0; t < reached; set++) {
            if (slots[set] > 0) {
                targets[t] = set;
                first[t + 1] = first[t] + slots[set];
                slots[set] = first[t++];
            }
        }
        for (int i = 0; i < sources.length; i++) {
            pollNowAndThen(i, context);
            for (int e = layer.firstEdge[sources[i]]; e < layer.firstEdge[sources[i] + 1]; e++) {
                if (layer.target[e] != Layer.CUT) {
                    int entry = slots[layer.target[e]]++;
                    source[entry] = i;
                    edge[entry] = e;
                }
            }
        }
        context.memory.give((long) nextSize * Integer.BYTES);
    }

    private static void pollNowAndThen(int count, SearchContext context) {
        if (count % 65_536 == 65_535) {
            context.workers.poll();
        }
    }

    public void release(MemoryBudget memory) {
        memory.give(bytes);
    }
}
