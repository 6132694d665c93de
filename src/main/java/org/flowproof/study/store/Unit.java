package org.flowproof.study.store;

import com.fasterxml.jackson.annotation.JsonIgnore;

/**
 * The smallest piece of work: one run, or one part of a proof. It is the same here, in a shard and under Slurm.
 *
 * @param method empty for a proof
 * @param number a run's seed, or a part's index from 0
 * @param parts how many parts the proof has; 0 for a run
 */
public record Unit(String instance, String method, long number, int parts) {
    public static Unit run(String instance, String method, long seed) {
        return new Unit(instance, method, seed, 0);
    }

    public static Unit proof(String instance, int part, int parts) {
        return new Unit(instance, "", part, parts);
    }

    @JsonIgnore
    public boolean isProof() {
        return parts > 0;
    }

    public int part() {
        return Math.toIntExact(number);
    }

    public String lockName() {
        return method + "/" + number + "/" + parts + "/" + instance;
    }
}
