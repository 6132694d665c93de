package org.flowproof.instances.layout;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.flowproof.instances.Format;
import org.flowproof.instances.parse.Draft;
import org.flowproof.instances.parse.Messages;

/** A row a job of machine and time pairs, and the Reldue part that may follow. */
final class PairLayout {
    static final String ROW = "a machine and a time for each machine";
    private static final BigDecimal ABSENT = BigDecimal.valueOf(-1);

    private PairLayout() {}

    /** Whether every other number of the first job counts through the machines, in any order, from 0 or 1. */
    static boolean startsAt(Block block) {
        int m = block.machines();
        if (block.body() + 2 * m > block.end()) {
            return false;
        }
        long[] sorted = IntStream.range(0, m)
                .mapToLong(step -> machine(block, 0, step))
                .sorted()
                .toArray();
        return (sorted[0] == 0 || sorted[0] == 1) && IntStream.range(0, m).allMatch(k -> sorted[k] == sorted[0] + k);
    }

    static Match read(Block block, Format format) {
        if (!startsAt(block)) {
            throw block.numbers()
                    .fault(
                            block.body(),
                            "expected pairs of machine and time, with each of the "
                                    + Messages.count(block.machines(), "machine") + " once, numbered from 0 or from 1");
        }
        List<Long> route = route(block, 0);
        for (int job = 1; job < block.jobs(); job++) {
            requireRoute(block, job, route);
        }
        Draft draft =
                block.draft(format, "a row a job of machine and time pairs", block.body() + 1, 2 * block.machines(), 2);
        if (!route.equals(route.stream().sorted().toList())) {
            long shift = route.contains(0L) ? 1 : 0;
            draft.machineNames.clear();
            route.forEach(machine -> draft.machineNames.add("M" + (machine + shift)));
            draft.notices.add("every job visits the machines in the order " + Messages.list(draft.machineNames));
        }
        return new Match(draft, block.body() + 2 * block.operations());
    }

    private static void requireRoute(Block block, int job, List<Long> first) {
        if (IntStream.range(0, first.size()).allMatch(step -> machine(block, job, step) == first.get(step))) {
            return;
        }
        List<Long> route = route(block, job);
        boolean reordered =
                route.stream().sorted().toList().equals(first.stream().sorted().toList());
        throw block.numbers()
                .fault(
                        block.body() + 2 * job * block.machines(),
                        "job " + (job + 1) + " visits machines " + listed(route) + " but job 1 visits " + listed(first)
                                + (reordered
                                        ? ": this is a job shop, not a flow shop"
                                        : "; in a flow shop every job visits each machine once"));
    }

    private static String listed(List<Long> route) {
        return Messages.list(route.stream()
                .map(machine -> machine < 0 ? "?" : machine.toString())
                .toList());
    }

    private static List<Long> route(Block block, int job) {
        return IntStream.range(0, block.machines())
                .mapToObj(step -> machine(block, job, step))
                .toList();
    }

    private static long machine(Block block, int job, int step) {
        return block.numbers().whole(block.body() + 2 * (job * block.machines() + step));
    }

    /** Adds the rows of {@code -1 due -1 weight} that make up the body of {@code part}. */
    static Match addReldue(Block part, Draft draft) {
        Numbers numbers = part.numbers();
        int end = part.body() + 4 * part.jobs();
        boolean wrapped = end == part.end()
                && IntStream.range(0, 2 * part.jobs()).allMatch(i -> isAbsent(numbers.get(part.body() + 2 * i)));
        if (!wrapped && !part.isRows(part.body(), part.jobs(), 4)) {
            throw part.misfit(part.body(), part.jobs(), 4, "-1, due date, -1 and weight, after Reldue");
        }
        boolean released = isGiven(part, 0);
        boolean weighted = isGiven(part, 3);
        for (int row = part.body(); row < end; row += 4) {
            if (released) {
                draft.releases.add(
                        isAbsent(numbers.get(row)) ? BigDecimal.ZERO : numbers.notNegative(row, "release date"));
            }
            draft.dueDates.add(numbers.get(row + 1));
            if (!isAbsent(numbers.get(row + 2)) && numbers.get(row + 2).signum() != 0) {
                throw numbers.fault(
                        row, "expected -1, due date, -1 and weight, but the third number is " + numbers.get(row + 2));
            }
            if (weighted) {
                draft.weights.add(numbers.notNegative(row + 3, "weight"));
            }
        }
        draft.description.add(weighted ? "due dates and weights after Reldue" : "due dates after Reldue");
        if (released) {
            draft.notices.add("the first column after Reldue is not all -1, and was read as release dates");
        }
        return new Match(draft, end);
    }

    private static boolean isAbsent(BigDecimal value) {
        return value.compareTo(ABSENT) == 0;
    }

    private static boolean isGiven(Block part, int column) {
        return IntStream.range(0, part.jobs())
                .anyMatch(job -> !isAbsent(part.numbers().get(part.body() + 4 * job + column)));
    }
}
