package org.flowproof.exact.engine.tardiness.waist;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.shop.Branchless;

/** The jobs between the two ends of a {@link WaistSearch}, with bounds on when they end and what they cost. */
final class FreeJobs {
    private final FlatShop shop;
    private final int machines;
    private final boolean[] isFree;
    private final long[] load;
    /** By machine: the least time of a free job, as of the last {@link #survey}. */
    private final long[] shortest;
    /** By machine: the jobs with weight, by the time at which they must leave it to be on time. */
    private final int[][] byDeadline;
    /** By job, then machine: that time. */
    private final long[] deadline;

    private long firstRelease;
    private int count;

    FreeJobs(FlatShop shop) {
        this.shop = shop;
        machines = shop.machines;
        isFree = new boolean[shop.jobs];
        load = new long[machines];
        shortest = new long[machines];
        deadline = new long[shop.time.length];
        for (int job = 0; job < shop.jobs; job++) {
            long leave = shop.due[job];
            for (int at = (job + 1) * machines - 1; at >= job * machines; at--) {
                deadline[at] = leave;
                leave -= shop.time[at];
            }
        }
        byDeadline = new int[machines][];
        Arrays.setAll(
                byDeadline,
                machine -> IntStream.range(0, shop.jobs)
                        .filter(job -> shop.weight[job] > 0)
                        .boxed()
                        .sorted(Comparator.comparingLong(job -> deadline[job * machines + machine]))
                        .mapToInt(Integer::intValue)
                        .toArray());
    }

    int count() {
        return count;
    }

    boolean has(int job) {
        return isFree[job];
    }

    void set(int job, boolean free) {
        int sign = Boolean.compare(free, isFree[job]);
        isFree[job] = free;
        count += sign;
        for (int machine = 0; machine < machines; machine++) {
            load[machine] += sign * shop.time[job * machines + machine];
        }
    }

    /** Notes the least times and release. They stay valid while jobs are only taken out. */
    void survey() {
        Arrays.fill(shortest, FlatShop.DEAD);
        firstRelease = FlatShop.DEAD;
        for (int job = 0; job < shop.jobs; job++) {
            if (isFree[job]) {
                firstRelease = Math.min(firstRelease, shop.release[job]);
                for (int machine = 0; machine < machines; machine++) {
                    shortest[machine] = Branchless.min(shortest[machine], shop.time[job * machines + machine]);
                }
            }
        }
    }

    /**
     * Writes when each machine can have finished the free jobs, and returns their least cost.
     *
     * <p>A machine starts on them once it is free and one can have reached it, works off their load, and cannot end
     * before the machine ahead has.
     */
    long project(long[] free, long[] into) {
        if (count == 0) {
            System.arraycopy(free, 0, into, 0, machines);
            return 0;
        }
        long arrival = firstRelease;
        long ahead = 0;
        long cost = 0;
        for (int machine = 0; machine < machines; machine++) {
            long start = Branchless.max(free[machine], arrival);
            ahead = Branchless.max(start + load[machine], ahead + shortest[machine]);
            arrival = start + shortest[machine];
            into[machine] = ahead;
            cost = Branchless.max(cost, leastCostOn(machine, start));
        }
        return cost;
    }

    /** Of the jobs with the earliest deadlines, one leaves the machine last, after all their load, and it has at least their least weight. */
    private long leastCostOn(int machine, long start) {
        long end = start;
        long lightest = Long.MAX_VALUE;
        long cost = 0;
        for (int job : byDeadline[machine]) {
            int at = job * machines + machine;
            if (deadline[at] >= start + load[machine]) {
                break;
            }
            if (isFree[job]) {
                end += shop.time[at];
                lightest = Branchless.min(lightest, shop.weight[job]);
                cost = Branchless.max(cost, lightest * (end - deadline[at]));
            }
        }
        return cost;
    }
}
