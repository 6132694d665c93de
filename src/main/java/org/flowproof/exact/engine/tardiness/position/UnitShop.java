package org.flowproof.exact.engine.tardiness.position;

import java.util.Arrays;
import org.flowproof.exact.engine.tardiness.bound.CoarseShop;

/** Some of a shop's jobs, all with weight 1 and in ticks. */
final class UnitShop {
    final int jobs;
    final int machines;

    /** By job, then machine. */
    final int[] time;

    final int[] release;

    /** Rounded up, so that no job is later than in the real shop. */
    final int[] due;

    final double meanTime;
    private final int[] endAlone;

    /** By position: no job ends earlier there. */
    private final int[] earliest;

    UnitShop(CoarseShop shop, int[] members) {
        jobs = members.length;
        machines = shop.machines;
        time = new int[jobs * machines];
        release = new int[jobs];
        due = new int[jobs];
        endAlone = new int[jobs];
        earliest = new int[jobs];
        for (int job = 0; job < jobs; job++) {
            int real = members[job];
            System.arraycopy(shop.time, real * machines, time, job * machines, machines);
            release[job] = shop.release[real];
            due[job] = (int) Math.max(0, Math.min(shop.horizon, -Math.floorDiv(-shop.exact.due[real], shop.tick)));
            endAlone[job] = shop.release[real] + shop.through[(real + 1) * machines - 1];
        }
        meanTime = Math.max(0.01, Arrays.stream(time).average().orElse(0));
        for (int machine = 0; machine < machines; machine++) {
            int[] sorted = new int[jobs];
            int head = Integer.MAX_VALUE;
            int tail = Integer.MAX_VALUE;
            for (int job = 0; job < jobs; job++) {
                sorted[job] = time[job * machines + machine];
                head = Math.min(head, shop.head(members[job], machine));
                tail = Math.min(tail, shop.tail(members[job], machine));
            }
            Arrays.sort(sorted);
            for (int position = 0, end = head + tail; position < jobs; position++) {
                end += sorted[position];
                earliest[position] = Math.max(earliest[position], end);
            }
        }
    }

    /** The first time at which the job can end at this position and is not early. */
    int turningPoint(int position, int job) {
        return Math.max(due[job], Math.max(earliest[position], endAlone[job]));
    }
}
