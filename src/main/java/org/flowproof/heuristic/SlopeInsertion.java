package org.flowproof.heuristic;

import java.util.Arrays;
import org.flowproof.shop.Branchless;
import org.flowproof.shop.Instance;
import org.flowproof.shop.ObjectiveKind;
import org.flowproof.shop.PlainProblem;

/**
 * Insertion for an objective that is a sum. Every position starts from the stored row before it, and is dropped as soon
 * as a lower bound on its cost reaches the best so far. See {@link Timetable#findSlopes} for the bound.
 */
final class SlopeInsertion extends PartialSequence {
    private final Timetable table;
    private final long[] slopes;
    private final long[] bounds;
    private final long[] front;

    SlopeInsertion(Instance instance, Budget budget) {
        super(instance, budget);
        table = new Timetable(PlainProblem.of(instance).ofKind(ObjectiveKind.SUM));
        slopes = new long[(order.length + 1) * machines];
        bounds = new long[order.length + 1];
        front = new long[machines];
    }

    @Override
    long cost() {
        for (; unchangedFirst < size; unchangedFirst++) {
            table.place(unchangedFirst, order[unchangedFirst]);
        }
        return table.costOfFirst(size);
    }

    @Override
    long insertIfBelow(int job, long toBeat, int fallback) {
        long best = toBeat;
        int bestPosition = fallback;
        if (budget.grant(size + 1)) {
            long without = cost();
            findSlopes();
            int candidates = boundPositions(job, without, toBeat);
            budget.worked(3L * (size + 1) * machines);
            int likeliest = lowestBound(candidates);
            for (int turn = 0; turn < candidates && !budget.isSpent(); turn++) {
                int position = likeliest + turn < candidates ? likeliest + turn : candidates - 1 - turn;
                long limit = takesFirstOfTies && best < toBeat && position < bestPosition ? best + 1 : best;
                long cost = bounds[position] < limit ? costAt(position, job, without, limit) : limit;
                if (cost < limit) {
                    best = cost;
                    bestPosition = position;
                }
            }
        }
        insert(bestPosition, job);
        return best;
    }

    private void findSlopes() {
        Arrays.fill(slopes, size * machines, (size + 1) * machines, 0);
        for (int position = size - 1; position >= 0; position--) {
            table.findSlopes(position, order[position], slopes);
        }
    }

    /** Bounds the cost of each position, and returns how many positions from the start can be below {@code toBeat}. */
    private int boundPositions(int job, long without, long toBeat) {
        for (int position = 0; position <= size; position++) {
            long rise = runAfter(table.ends, position * machines, job, position);
            // A job's own penalty never falls with its position, and the other jobs never cost less than without it.
            long least = without + table.penalty(job, front[machines - 1]);
            if (least >= toBeat) {
                return position;
            }
            bounds[position] = least + rise;
        }
        return size + 1;
    }

    private int lowestBound(int candidates) {
        int lowest = 0;
        for (int position = 1; position < candidates; position++) {
            if (bounds[position] <= bounds[lowest]) {
                lowest = position;
            }
        }
        return lowest;
    }

    /** The cost with the job at this position if that is below {@code toBeat}, and otherwise {@code toBeat}. */
    private long costAt(int position, int job, long without, long toBeat) {
        runAfter(table.ends, position * machines, job, position);
        long cost = table.costOfFirst(position) + table.penalty(job, front[machines - 1]);
        long bound = cost;
        int next = position;
        while (next < size && bound < toBeat) {
            int pushed = order[next++];
            long rise = runAfter(front, 0, pushed, next);
            cost += table.penalty(pushed, front[machines - 1]);
            bound = cost + (without - table.costOfFirst(next)) + rise;
        }
        budget.worked((long) (next - position) * machines);
        return Math.min(bound, toBeat);
    }

    /** Runs a job on machines free as given, into {@link #front}; returns the least that this adds after a row. */
    private long runAfter(long[] free, int offset, int job, int row) {
        long[] ends = table.ends;
        long[] times = table.times;
        int first = job * machines;
        int stored = row * machines;
        long time = table.release[job];
        long rise = 0;
        for (int machine = 0; machine < machines; machine++) {
            time = Branchless.max(time, free[offset + machine]) + times[first + machine];
            front[machine] = time;
            rise += slopes[stored + machine] * (time - ends[stored + machine]);
        }
        return rise;
    }
}
