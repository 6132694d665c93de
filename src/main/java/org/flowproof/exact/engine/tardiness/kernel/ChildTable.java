package org.flowproof.exact.engine.tardiness.kernel;

/** The jobs that may come next in a beam, a lane each, and the node whose children they are. Used by one thread. */
public final class ChildTable {
    public final int lanes;

    /** By machine, then lane. */
    public final float[] times;

    public final float[] release;
    public final float[] due;
    public final float[] weight;

    /** What is added to a lane's rank whatever the node. */
    public final float[] base;

    /** What a unit of time on each machine adds to a rank. */
    public final float[] rates;

    /** When the node leaves each machine. */
    public final float[] front;

    public final float[] ranks;

    public ChildTable(int jobs, int machines) {
        lanes = FloatKernels.padded(jobs);
        times = new float[machines * lanes];
        release = new float[lanes];
        due = new float[lanes];
        weight = new float[lanes];
        base = new float[lanes];
        rates = new float[machines];
        front = new float[machines];
        ranks = new float[lanes];
    }

    /** The same jobs, for another thread's nodes. */
    public ChildTable(ChildTable shared) {
        lanes = shared.lanes;
        times = shared.times;
        release = shared.release;
        due = shared.due;
        weight = shared.weight;
        base = shared.base;
        rates = shared.rates;
        front = new float[rates.length];
        ranks = new float[lanes];
    }
}
