package org.flowproof.exact.engine.tardiness.bound;

import java.util.Arrays;
import org.flowproof.exact.engine.shared.JobSets;

/**
 * The starts of one length in a {@link StartExcess} search, hashed by their jobs. When it is full it lowers its ceiling,
 * and drops the starts that reach it.
 *
 * <p>It also drops a start when another order of the same jobs is cheaper by more than its delay could cost all other
 * jobs. A set that starts with the one costs no less than if it starts with the other, so the other's bound holds.
 */
final class StartTable {
    /** For a delay that no saving makes up for. */
    static final long UNKNOWN_RATE = -1;

    private static final int SAMPLES = 256;

    /** A new start is compared with at most so many others. */
    private static final int RIVALS = 16;

    private static final long DROPPED = Long.MAX_VALUE;

    /** By start: its set, as in {@link JobSets}. */
    final long[] jobs;

    /** By start, then machine: when it is free. */
    final int[] free;
    /** The cost less the jobs' least totals. */
    final long[] net;

    final long[] excess;

    private final long bytes;
    private final int machines;
    private final int words;
    /** The first start of each hash value and the next of each start, counted from 1. */
    private final int[] first;

    private final int[] next;
    private int count;
    private long ceiling;

    StartTable(int room, CoarseShop shop) {
        bytes = bytes(room, shop);
        machines = shop.machines;
        words = JobSets.words(shop.jobs);
        jobs = new long[room * words];
        free = new int[room * machines];
        net = new long[room];
        excess = new long[room];
        first = new int[2 * Integer.highestOneBit(room)];
        next = new int[room];
    }

    static long bytes(int room, CoarseShop shop) {
        return room * ((JobSets.words(shop.jobs) + 2L) * Long.BYTES + (shop.machines + 3L) * Integer.BYTES);
    }

    long bytes() {
        return bytes;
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

    /** The least of the starts with just these jobs, or the ceiling. */
    long leastExcessOf(long[] set) {
        long least = ceiling;
        for (int other = first[hash(set, 0)] - 1; other >= 0; other = next[other] - 1) {
            least = hasJobs(other, set) ? Math.min(least, excess[other]) : least;
        }
        return least;
    }

    /** {@code perTick} is the most that a delay of one tick costs the other jobs. */
    void offer(long[] set, int[] ends, long itsNet, long itsExcess, long perTick) {
        int place = -1;
        for (int other = first[hash(set, 0)] - 1, left = RIVALS;
                other >= 0 && left > 0;
                other = next[other] - 1, left--) {
            if (hasJobs(other, set)) {
                int later = 0;
                int earlier = 0;
                for (int machine = 0; machine < machines; machine++) {
                    int lead = free[other * machines + machine] - ends[machine];
                    later = Math.max(later, lead);
                    earlier = Math.max(earlier, -lead);
                }
                if (excess[other] != DROPPED && isWorthIt(later, perTick, itsNet - net[other])) {
                    return;
                }
                if (excess[other] == DROPPED || isWorthIt(earlier, perTick, net[other] - itsNet)) {
                    excess[other] = DROPPED;
                    place = other;
                }
            }
        }
        place = place < 0 ? link(set, 0) : place;
        net[place] = itsNet;
        excess[place] = itsExcess;
        System.arraycopy(ends, 0, free, place * machines, machines);
        if (count == net.length) {
            lowerCeiling();
        }
    }

    private static boolean isWorthIt(int delay, long perTick, long saved) {
        return perTick == UNKNOWN_RATE ? delay == 0 && saved >= 0 : delay * perTick <= saved;
    }

    private boolean hasJobs(int start, long[] set) {
        for (int word = 0; word < words; word++) {
            if (jobs[start * words + word] != set[word]) {
                return false;
            }
        }
        return true;
    }

    private int hash(long[] sets, int at) {
        long mixed = 0;
        for (int word = 0; word < words; word++) {
            mixed = (Long.rotateLeft(mixed, 29) + sets[at + word]) * 0x9E3779B97F4A7C15L;
        }
        return (int) (mixed >>> 32) & (first.length - 1);
    }

    private int link(long[] sets, int at) {
        int hash = hash(sets, at);
        for (int word = 0; word < words; word++) {
            jobs[count * words + word] = sets[at + word];
        }
        next[count] = first[hash];
        first[hash] = count + 1;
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
                int place = link(jobs, start * words);
                net[place] = net[start];
                excess[place] = excess[start];
                System.arraycopy(free, start * machines, free, place * machines, machines);
            }
        }
    }
}
