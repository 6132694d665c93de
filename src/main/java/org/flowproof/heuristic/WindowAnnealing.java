package org.flowproof.heuristic;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.flowproof.shop.Internal;
import org.flowproof.shop.ObjectiveKind;
import org.flowproof.shop.PlainProblem;
import org.flowproof.shop.Schedule;

/**
 * Simulated annealing on windows of a plain shop's order, for an objective that is a sum. What a window finds as it cools is
 * {@link OrderSplice spliced} into the best order.
 *
 * <p>A move changes a few neighbouring jobs. The {@link Timetable#findSlopes slopes} bound what that costs all later ones, so most
 * moves are refused without running those. With release dates a delay soon dies out, and the others are quick too.
 */
@Internal
public final class WindowAnnealing {
    private static final int USUAL_WINDOW = 55;

    /** So many jobs behind the window are run, and the slopes stand for the rest. */
    private static final int TAIL = 20;

    private static final int USUAL_REACH = 20;
    private static final int MOVES_A_JOB = 1500;

    /** The first temperature, as a share of what it costs to delay the window by an operation, and by what factor it falls. */
    private static final double HOT = 0.22;

    private static final double COOLING = 10;
    private static final int STAGES = 32;

    private final Timetable table;
    private final int jobs;
    private final int machines;
    private final double meanTime;
    private final double leastHeat;
    private final SplittableRandom random;
    private final long[] slopes;

    /** A move's jobs, and its rows as in the {@link Timetable}. */
    private final int[] moved;

    private final long[] trial;
    private int[] order = {};

    /** The position from which on nothing is run. */
    private int horizon;

    private long work;

    public WindowAnnealing(Schedule any, long seed) {
        PlainProblem problem = PlainProblem.of(any.instance()).ofKind(ObjectiveKind.SUM);
        table = new Timetable(problem);
        jobs = problem.jobs;
        machines = problem.machines;
        meanTime = Arrays.stream(problem.time).asDoubleStream().average().orElseThrow();
        leastHeat = CostScale.of(any.instance()) / 2;
        random = new SplittableRandom(seed);
        slopes = new long[table.ends.length];
        trial = new long[table.ends.length];
        moved = new int[jobs];
    }

    /** For about so many estimated nanoseconds. Other threads may improve the best schedule meanwhile. */
    public void improve(Supplier<Schedule> best, long allWork, Runnable poll, Consumer<Schedule> onFound) {
        for (long until = work + allWork; work < until && jobs > 1; ) {
            int size = Math.min(jobs, USUAL_WINDOW / 2 + random.nextInt(USUAL_WINDOW));
            int first = Math.max(0, Math.min(jobs - size, random.nextInt(jobs - size / 2) - size / 4));
            double temperature =
                    HOT * random.nextDouble(0.7, 1.4) * open(best.get().order(), first, size);
            long start = work;
            long moves = size * random.nextLong(MOVES_A_JOB * 2L / 5, MOVES_A_JOB * 8L / 5);
            long length = Math.min(allWork, moves * runWork(8));
            for (int stage = 1; stage <= STAGES; stage++) {
                cool(first, size, temperature, start + length * stage / STAGES, poll);
                temperature /= StrictMath.pow(COOLING, 1.0 / STAGES);
                if (stage > STAGES / 3) {
                    Schedule known = best.get();
                    int[] spliced = OrderSplice.of(table, known.order(), order);
                    work += 3 * runWork(jobs);
                    if (!Arrays.equals(spliced, known.order())) {
                        onFound.accept(Schedule.of(known.instance(), spliced));
                    }
                }
            }
        }
    }

    private long runWork(int count) {
        return count * (12 + 2L * machines);
    }

    /** Returns what it costs to delay a job of the window, and those behind it, by a mean operation. */
    private double open(int[] start, int first, int size) {
        order = start;
        horizon = Math.min(jobs, first + size + TAIL);
        for (int position = 0; position < jobs; position++) {
            table.place(position, order[position]);
        }
        for (int position = jobs - 1; position >= first; position--) {
            table.findSlopes(position, order[position], slopes);
        }
        work += 2 * runWork(jobs);
        double weight = Arrays.stream(slopes, first * machines, (first + size) * machines)
                .asDoubleStream()
                .sum();
        return weight / size * meanTime + leastHeat;
    }

    private void cool(int first, int size, double temperature, long until, Runnable poll) {
        while (work < until) {
            poll.run();
            for (long next = Math.min(until, work + Budget.WORK_BETWEEN_POLLS); work < next; ) {
                tryMove(first, size, (long) (temperature * random.nextExponential()));
            }
        }
    }

    /** The first and the last job of a stretch trade places, or a few jobs go from one end of it to the other. */
    private void tryMove(int first, int size, long allowed) {
        long bits = random.nextLong();
        int reach = (bits & 63) == 0 ? size : below(USUAL_REACH, bits >> 6);
        int length = Math.min(size, 2 + below(reach, bits >> 16));
        int from = first + below(size - length + 1, bits >> 26);
        int kind = below(3, bits >> 36);
        int block = below(4, bits >> 46) == 0 ? Math.min(length - 1, 2 + (int) (bits >>> 63)) : 1;
        int shift = kind == 0 ? 0 : kind == 1 ? block : length - block;
        for (int at = 0; at < length; at++) {
            moved[from + at] = order[from + at + shift - (at + shift < length ? 0 : length)];
        }
        if (kind == 0) {
            moved[from] = order[from + length - 1];
            moved[from + length - 1] = order[from];
        }
        work += runWork(2);
        // Machines that wait for several operations are never worth it.
        long idleFrom = Math.max(table.ends[from * machines], table.release[order[from]]);
        if ((double) (table.release[moved[from]] - idleFrom) <= 3 * meanTime) {
            makeIfAllowed(from, from + length, allowed);
        }
    }

    /** A draw from the lowest ten bits. */
    private static int below(int count, long bits) {
        return (int) ((count * (bits & 1023)) >> 10);
    }

    private void makeIfAllowed(int from, int to, long allowed) {
        long[] ends = table.ends;
        System.arraycopy(ends, from * machines, trial, from * machines, machines);
        long change = 0;
        int position = from;
        for (boolean goesOn = true; goesOn; ) {
            int row = (position + 1) * machines;
            change += table.run(position < to ? moved[position] : order[position], trial, row - machines, trial, row)
                    - table.penalty(order[position], ends[row + machines - 1]);
            work += runWork(1);
            if (++position >= to) {
                long rise = 0;
                long differs = 0;
                for (int at = row; at < row + machines; at++) {
                    rise += slopes[at] * (trial[at] - ends[at]);
                    differs |= trial[at] ^ ends[at];
                }
                if (change + rise > allowed) {
                    return;
                }
                goesOn = differs != 0 && position < horizon;
            }
        }
        System.arraycopy(moved, from, order, from, to - from);
        System.arraycopy(trial, from * machines, ends, from * machines, (position + 1 - from) * machines);
        renewSlopes(from, position);
    }

    /** Those before the changed rows are renewed only until they come out as they were. */
    private void renewSlopes(int from, int to) {
        int first = Math.max(0, horizon - TAIL - 2 * USUAL_WINDOW);
        for (int position = to - 1; position >= first; position--) {
            work += runWork(1);
            if (!table.findSlopes(position, order[position], slopes) && position < from) {
                return;
            }
        }
    }
}
