package org.flowproof.exact.engine.tardiness.bound;

import java.util.Arrays;

/**
 * The starts of one length in a {@link StartExcess} search, hashed by their jobs. When it is full it lowers its ceiling,
 * and drops the starts that reach it.
 *
 * <p>It also drops a start when another order of the same jobs is cheaper by more than its delay could cost all other
 * jobs. A set that starts with the one costs no less than if it starts with the other, so the other's bound holds.
 */
final class StartTable {
    private static final int SAMPLES = 256;
    private static final long DROPPED = Long.MAX_VALUE;

    final long[] jobs;
    /** By start, then machine: when it is free. */
    final int[] free;
    /** The cost less the jobs' least totals. */
    final long[] net;

    final long[] excess;

    private final int machines;
    /** The first start of each hash value and the next of each start, counted from 1. */
    private final int[] first;

    private final int[] next;
    private int count;
    private long ceiling;

    StartTable(int room, int machines) {
        this.machines = machines;
        jobs = new long[room];
        free = new int[room * machines];
        net = new long[room];
        excess = new long[room];
        first = new int[2 * Integer.highestOneBit(room)];
        next = new int[room];
    }

    static long bytes(int room, int machines) {
        return room * (3L * Long.BYTES + (machines + 3L) * Integer.BYTES);
    }

    void clear(long newCeiling) {
        ceiling = newCeiling;
        count = 0;
        Arrays.fill(first, 0);
    }

    int count() {
        return count;
    }

    /** Every start that was offered with less excess is still here, or one that dominates it was offered. */
    long ceiling() {
        return ceiling;
    }

    long leastExcess() {
        return Math.min(ceiling, Arrays.stream(excess, 0, count).min().orElse(ceiling));
    }

    /** {@code perTick} is the most that a delay of one tick costs the other jobs. */
    void offer(long set, int[] ends, long itsNet, long itsExcess, long perTick) {
        int place = -1;
        for (int other = first[hash(set)] - 1; other >= 0; other = next[other] - 1) {
            if (jobs[other] == set) {
                int later = 0;
                int earlier = 0;
                for (int machine = 0; machine < machines; machine++) {
                    int lead = free[other * machines + machine] - ends[machine];
                    later = Math.max(later, lead);
                    earlier = Math.max(earlier, -lead);
                }
                if (excess[other] != DROPPED && net[other] + later * perTick <= itsNet) {
                    return;
                }
                if (excess[other] == DROPPED || itsNet + earlier * perTick <= net[other]) {
                    excess[other] = DROPPED;
                    place = other;
                }
            }
        }
        place = place < 0 ? link(set) : place;
        net[place] = itsNet;
        excess[place] = itsExcess;
        System.arraycopy(ends, 0, free, place * machines, machines);
        if (count == jobs.length) {
            lowerCeiling();
        }
    }

    private int hash(long set) {
        return (int) ((set * 0x9E3779B97F4A7C15L) >>> 32) & (first.length - 1);
    }

    private int link(long set) {
        jobs[count] = set;
        next[count] = first[hash(set)];
        first[hash(set)] = count + 1;
        return count++;
    }

    private void lowerCeiling() {
        int before = count;
        long[] sample = new long[Math.min(SAMPLES, before)];
        Arrays.setAll(sample, i -> excess[(int) ((long) i * before / sample.length)]);
        Arrays.sort(sample);
        clear(Math.min(ceiling, sample[sample.length * 3 / 4]));
        for (int start = 0; start < before; start++) {
            if (excess[start] < ceiling) {
                int place = link(jobs[start]);
                net[place] = net[start];
                excess[place] = excess[start];
                System.arraycopy(free, start * machines, free, place * machines, machines);
            }
        }
    }
}
