package org.flowproof.shop;

/** A chain of operations without a pause that ends with the last one. Only a shorter chain shortens the makespan. */
public final class CriticalPath {

    private CriticalPath() {}

    /** Whether each operation is on it, by position and then machine. It starts at time 0 or at a release date. */
    public static boolean[][] of(Schedule schedule) {
        long[][] ends = schedule.operationEnds();
        boolean[][] critical = new boolean[ends.length][ends[0].length];
        int position = ends.length - 1;
        int machine = ends[0].length - 1;
        while (true) {
            critical[position][machine] = true;
            long start = ends[position][machine] - schedule.jobAt(position).time(machine);
            if (machine > 0 && ends[position][machine - 1] == start) {
                machine--;
            } else if (position > 0 && ends[position - 1][machine] == start) {
                position--;
            } else {
                return critical;
            }
        }
    }
}
