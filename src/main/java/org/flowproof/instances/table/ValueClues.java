package org.flowproof.instances.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowproof.instances.parse.Role;
import org.flowproof.instances.words.Vocabulary;

/** What the numbers of a column say against its being a machine: that they count, add up, or are on another scale. */
final class ValueClues {

    /** Comparing every column with every other is too slow for wide tables, where only the ends are suspect. */
    private static final int MOST_COMPARED = 50;

    /** In fewer rows, numbers fall into a pattern by chance. */
    private static final int FEWEST_ROWS = 4;

    /** Due dates span a whole schedule, so they are some times any machine's times. Weights are smaller than those. */
    private static final double LARGER = 1.8;

    private static final double FAR_LARGER = 3;
    private static final double OTHER_SCALE = 6;
    private static final int HEAVIEST_WEIGHT = 10;
    private static final double TOLERANCE = 1e-6;

    private final Columns columns;
    private final List<Column> candidates;

    /** The candidates and the known machines, without those that are named as something else. */
    private final List<Column> work;

    ValueClues(Columns columns, List<Column> candidates) {
        this.columns = columns;
        this.candidates = candidates;
        work = Stream.concat(columns.with(Role.TIME).stream(), candidates.stream())
                .filter(column -> column.label.topic() == null && column.roughValues().length > 0)
                .toList();
    }

    /** Only the weightiest clue, since one pattern often shows in several ways. */
    Optional<Clue> on(Column column) {
        List<Clue> clues = new ArrayList<>();
        double[] values = column.roughValues();
        boolean atAnEnd = column.equals(candidates.get(0)) || column.equals(candidates.get(candidates.size() - 1));
        if (values.length == 0 || (candidates.size() > MOST_COMPARED && !atAnEnd)) {
            return Optional.empty();
        }
        List<double[]> others = work.stream()
                .filter(other -> !other.equals(column))
                .map(Column::roughValues)
                .toList();
        double[] totals = IntStream.range(0, values.length)
                .mapToDouble(row ->
                        others.stream().mapToDouble(other -> at(other, row)).sum())
                .toArray();
        if (!column.isDuration()) {
            addCounting(column, values, clues);
        }
        addSums(values, others, totals, clues);
        if (endsTheListedSchedule(column, values)) {
            clues.add(new Clue(
                    Clue.FIRM,
                    Role.IGNORE,
                    "holds the times at which the jobs end in this order, so it may be a result"));
        }
        if (!others.isEmpty() && !column.label.is(Vocabulary.TIME)) {
            addScale(column, values, others, totals, clues);
        }
        return clues.stream().reduce((first, next) -> next.weight() > first.weight() ? next : first);
    }

    private void addCounting(Column column, double[] values, List<Clue> clues) {
        int rows = values.length;
        boolean leads = columns.one(Role.JOB).isEmpty() && column.equals(columns.all.get(0));
        double step = rows > 1 ? values[1] - values[0] : 0;
        boolean even = step > 0 && all(rows, row -> values[row] == values[0] + row * step);
        boolean rises = all(rows - 1, row -> values[row + 1] > values[row]);
        double[] sorted = Arrays.stream(values).sorted().toArray();
        String reason = "counts upwards, so it may number the jobs";
        if (leads && ((rows >= 3 && even && step == 1) || (rows >= 6 && rises))) {
            clues.add(new Clue(column.label.is(Vocabulary.TRADE) ? Clue.SIGN : Clue.FIRM, Role.JOB, reason));
        } else if (even && (rows >= FEWEST_ROWS || (rows == 3 && step == 1 && values[0] <= 1))) {
            clues.add(new Clue(Clue.SIGN, Role.JOB, reason));
        } else if (rows > FEWEST_ROWS && all(rows, row -> sorted[row] == sorted[0] + row) && !isUsualTime(sorted[0])) {
            clues.add(new Clue(
                    sorted[0] > 1 ? Clue.SIGN : Clue.HINT,
                    Role.IGNORE,
                    "holds each number once, so it may number or rank the jobs"));
        }
    }

    private static boolean isUsualTime(double least) {
        return least > 1 && least < 100;
    }

    private void addSums(double[] values, List<double[]> others, double[] totals, List<Clue> clues) {
        int rows = values.length;
        if (rows >= 2 && others.size() >= 2 && sum(values) > 0 && all(rows, row -> same(values[row], totals[row]))) {
            clues.add(new Clue(Clue.FIRM, Role.IGNORE, "is the sum of the other columns, so it may be a total"));
        }
        if (rows >= 3
                && Stream.concat(others.stream(), Stream.of(totals)).anyMatch(other -> accumulates(values, other))) {
            clues.add(new Clue(
                    rows > FEWEST_ROWS ? Clue.FIRM : Clue.SIGN,
                    Role.IGNORE,
                    "is a running sum of other times, so it may be the result of an earlier schedule"));
        }
        double[] due = columns.one(Role.DUE).map(Column::roughValues).orElse(new double[0]);
        if (rows >= FEWEST_ROWS
                && due.length == rows
                && sum(values) > 0
                && Stream.concat(others.stream(), Stream.of(totals))
                        .anyMatch(other -> all(
                                rows,
                                row -> same(values[row], due[row] - at(other, row))
                                        || same(values[row], Math.max(0, at(other, row) - due[row]))))) {
            clues.add(new Clue(Clue.FIRM, Role.IGNORE, "follows from the due dates, so it may be a slack or a delay"));
        }
    }

    /** Whether the jobs, run in the listed order through the columns to its left, leave one of them at these times. */
    private boolean endsTheListedSchedule(Column column, double[] values) {
        double[] ends = new double[values.length];
        for (Column machine : work.stream()
                .filter(other -> other.index < column.index)
                .limit(MOST_COMPARED)
                .toList()) {
            for (int row = 0; row < ends.length; row++) {
                ends[row] = Math.max(ends[row], row == 0 ? 0 : ends[row - 1]) + at(machine.roughValues(), row);
            }
            if (ends.length >= 3 && ends[0] > 0 && all(ends.length, row -> same(values[row], ends[row]))) {
                return true;
            }
        }
        return false;
    }

    /** As the ends or the starts of jobs on one machine do, in whatever order the rows list them. */
    private static boolean accumulates(double[] values, double[] times) {
        int[] order = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> values[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        // Three rows are too few to tell unless they are listed in that order.
        boolean telling = values.length >= FEWEST_ROWS || all(order.length, k -> order[k] == k);
        return telling
                && sum(times) > 0
                && values[order[0]] <= at(times, order[0])
                && IntStream.of(0, 1)
                        .anyMatch(own -> all(
                                order.length - 1,
                                k -> same(values[order[k + 1]] - values[order[k]], at(times, order[k + own]))));
    }

    private void addScale(Column column, double[] values, List<double[]> others, double[] totals, List<Clue> clues) {
        int rows = values.length;
        double own = sum(values);
        double[] sums = others.stream().mapToDouble(ValueClues::sum).sorted().toArray();
        double largest = sums[sums.length - 1];
        double usual = sums[(sums.length - 1) / 2];
        long roomy = IntStream.range(0, rows)
                .filter(row -> values[row] >= totals[row])
                .count();
        boolean lacksDue = columns.one(Role.DUE).isEmpty();
        boolean last = column.equals(candidates.get(candidates.size() - 1));
        if (lacksDue && own > FAR_LARGER * largest) {
            clues.add(new Clue(Clue.SIGN, Role.DUE, "is far larger than the other columns, so it may hold due dates"));
        } else if (lacksDue && rows >= 3 && own > LARGER * largest && 3 * roomy >= 2L * rows) {
            clues.add(new Clue(
                    Clue.HINT, Role.DUE, "is larger than the other columns together, so it may hold due dates"));
        } else if (rows >= 3 && own > (last ? FAR_LARGER : OTHER_SCALE) * largest) {
            clues.add(new Clue(
                    Clue.HINT, Role.IGNORE, "is far larger than the other columns, so it may not be a machine"));
        } else if (rows >= FEWEST_ROWS
                && !column.equals(candidates.get(0))
                && LARGER * own < usual
                && looksLikeWeights(column, values)) {
            clues.add(new Clue(Clue.HINT, Role.WEIGHT, "holds only small numbers, so it may hold weights"));
        } else if (rows >= 3 && OTHER_SCALE * own < usual && others.size() > 1) {
            clues.add(new Clue(
                    Clue.HINT, Role.IGNORE, "is far smaller than the other columns, so it may not be a machine"));
        }
    }

    /** Whole numbers to 10, or fractions to 1, at the end of the machines, in a table that has no weights yet. */
    private boolean looksLikeWeights(Column column, double[] values) {
        return columns.one(Role.WEIGHT).isEmpty()
                && !column.isDuration()
                && candidates.indexOf(column)
                        >= candidates.size() - (columns.one(Role.DUE).isPresent() ? 1 : 2)
                && (Arrays.stream(values).allMatch(value -> value == Math.rint(value) && value <= HEAVIEST_WEIGHT)
                        || Arrays.stream(values).allMatch(value -> value <= 1));
    }

    private static boolean all(int rows, IntPredicate test) {
        return IntStream.range(0, rows).allMatch(test);
    }

    private static boolean same(double one, double other) {
        return Math.abs(one - other) < TOLERANCE;
    }

    private static double at(double[] values, int row) {
        return row < values.length ? values[row] : 0;
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }
}
