package org.flowproof.heuristic;

import org.flowproof.shop.Branchless;
import org.flowproof.shop.Instance;
import org.flowproof.shop.ObjectiveKind;
import org.flowproof.shop.PlainProblem;

/**
 * The operation ends and running cost of a sequence, a row a position, so that a change recomputes only later rows.
 *
 * <p>Row {@code p} holds the state after the first {@code p} jobs; row 0 is the empty shop.
 */
public final class Timetable {
    final int machines;
    final long[] times;
    final long[] due;
    final long[] weight;
    final long[] release;
    final long[] ends;
    private final long[] costs;
    private final boolean sum;

    /** An empty timetable for this instance. It refuses one with shop rules. */
    public Timetable(Instance instance) {
        this(PlainProblem.of(instance));
    }

    Timetable(PlainProblem problem) {
        machines = problem.machines;
        times = problem.time;
        due = problem.due;
        weight = problem.weight;
        release = problem.release;
        ends = new long[(problem.jobs + 1) * machines];
        costs = new long[problem.jobs + 1];
        sum = switch (ObjectiveKind.of(problem.instance)) {
            case SUM -> true;
            case MAKESPAN -> false;
        };
    }

    /** Puts a job at a position. The rows of all earlier positions must be current; later ones become stale. */
    public void place(int position, int job) {
        long own = run(job, ends, position * machines, ends, (position + 1) * machines);
        costs[position + 1] = (sum ? costs[position] : 0) + own;
    }

    /** Runs a job on machines that are free at {@code free[from..]}, writes their new times, and returns its penalty. */
    long run(int job, long[] free, int from, long[] into, int at) {
        int first = job * machines;
        long time = release[job];
        for (int machine = 0; machine < machines; machine++) {
            time = Branchless.max(time, free[from + machine]) + times[first + machine];
            into[at + machine] = time;
        }
        return penalty(job, time);
    }

    /**
     * Finds, for the row before a position and each machine, the weight of the later late jobs whose critical path leaves the
     * row there. It needs the slopes of the next row, and returns whether any has changed.
     *
     * <p>Those paths stay in place whatever becomes of the row. So each such job's end moves by at least the delay of that
     * machine, and the cost of the jobs after the row rises by at least the sum of slope times delay.
     */
    boolean findSlopes(int position, int job, long[] slopes) {
        int above = position * machines;
        int row = above + machines;
        long flow = ends[row + machines - 1] > due[job] ? weight[job] : 0;
        long changed = 0;
        for (int machine = machines - 1; machine >= 0; machine--) {
            flow += slopes[row + machine];
            long arrival = machine == 0 ? release[job] : ends[row + machine - 1];
            long machineWasFree = (ends[above + machine] - arrival) >> 63;
            changed |= slopes[above + machine] ^ (flow & ~machineWasFree);
            slopes[above + machine] = flow & ~machineWasFree;
            flow &= machineWasFree;
        }
        return changed != 0;
    }

    /** The cost of the jobs at the first {@code count} positions. */
    public long costOfFirst(int count) {
        return costs[count];
    }

    long penalty(int job, long completion) {
        return weight[job] * Branchless.max(completion - due[job], 0);
    }
}
