package org.flowproof.instances;

import org.flowproof.shop.Instance;

/**
 * The flow shops of E. Taillard, "Benchmarks for basic scheduling problems" (1993), rebuilt from his seeds. Every job
 * has due date 0 and weight 1, which makes the default objective total flow time.
 */
public final class Taillard {
    /** Those of 20 jobs, which come first. */
    public static final int COUNT = 30;

    /** All of them, up to 500 jobs. */
    public static final int ALL = 120;

    private Taillard() {}

    /** ta001 to ta120, by number from 1. */
    public static Instance instance(int number) {
        return TaillardTable.row(number).instance();
    }
}
