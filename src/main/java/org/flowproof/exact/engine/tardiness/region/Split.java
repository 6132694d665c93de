package org.flowproof.exact.engine.tardiness.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.tardiness.bound.OneMachineRules;
import org.flowproof.shop.Instance;
import org.flowproof.shop.PlainProblem;
import org.flowproof.shop.Schedule;

/**
 * Deals all schedules out to the parts of a split proof.
 *
 * <p>Parts run on different machines and must agree, so the deal depends on the instance, their number and the split
 * version alone. A released version never changes.
 */
public final class Split {
    private static final long OPERATIONS_TO_TIME = 20_000_000;
    private static final int MOST_JOBS_ASKED = 14;
    /** With more, the widest layers and most states have about two fifths of the jobs, and not three. Version 3 knows that. */
    private static final int FEW_JOBS = 25;

    private Split() {}

    public static List<Region> regionsOf(Instance instance, int part, int parts, int version) {
        if (parts == 1) {
            return List.of(Region.ALL);
        }
        if (version == 1) {
            return byPositions(instance, part, parts);
        }
        // The rules for one machine are far stronger on the whole than any split could make up for.
        if (OneMachineRules.applyTo(new FlatShop(PlainProblem.of(instance)))) {
            return part == 0 ? List.of(Region.ALL) : List.of();
        }
        int jobs = instance.jobCount();
        if (jobs <= FEW_JOBS) {
            return byPrecedences(instance, widestLayer(jobs), part, parts);
        }
        return version == 2 ? byPositions(instance, part, parts) : byPrecedences(instance, jobs * 2 / 5, part, parts);
    }

    /**
     * Takes a few jobs from near the widest layer of a good schedule, and asks which of them come before all the others.
     * That rules out sets in all wide layers, where a question about a position divides only one. Each part gets at most
     * one answer, since two would repeat each other's work.
     */
    private static List<Region> byPrecedences(Instance instance, int widest, int part, int parts) {
        int jobs = instance.jobCount();
        int count = 1;
        int early = 0;
        for (int asked = 2; asked <= Math.min(jobs, MOST_JOBS_ASKED); asked++) {
            for (int first = 1; first <= asked / 2; first++) {
                if (choices(asked, first).length <= parts && setsLeft(asked, first) < setsLeft(count, early)) {
                    count = asked;
                    early = first;
                }
            }
        }
        int from = Math.min(jobs - count, Math.max(0, widest - count / 2));
        int[] asked = Arrays.copyOfRange(fairOrder(instance), from, from + count);
        int[] choices = choices(count, early);
        return part < choices.length ? List.of(new Region(List.of(), precedences(asked, choices[part]), 0)) : List.of();
    }

    /** The share of all sets that can start a schedule in which so many of the asked jobs come before the others. */
    private static double setsLeft(int asked, int early) {
        return ((1 << early) + (1 << (asked - early)) - 1) / (double) (1 << asked);
    }

    /** Each choice of so many of the asked jobs, as bits. */
    private static int[] choices(int asked, int early) {
        return IntStream.range(0, 1 << asked)
                .filter(bits -> Integer.bitCount(bits) == early)
                .toArray();
    }

    private static List<Region.Precedence> precedences(int[] asked, int early) {
        List<Region.Precedence> pairs = new ArrayList<>();
        for (int earlier = 0; earlier < asked.length; earlier++) {
            for (int later = 0; later < asked.length; later++) {
                if ((early >> earlier & 1) == 1 && (early >> later & 1) == 0) {
                    pairs.add(new Region.Precedence(asked[earlier], asked[later]));
                }
            }
        }
        return List.copyOf(pairs);
    }

    /** Asks, of the jobs that a good schedule has near the widest layer, on which side of it they are. */
    private static List<Region> byPositions(Instance instance, int part, int parts) {
        int jobs = instance.jobCount();
        int[] order = fairOrder(instance);
        int count = widestLayer(jobs);
        int questions = Integer.SIZE - Integer.numberOfLeadingZeros(parts - 1);
        List<Region> mine = new ArrayList<>();
        for (long answers = part; answers < 1L << questions; answers += parts) {
            Region region = Region.ALL;
            for (int i = 0; i < questions; i++) {
                int position = Math.floorMod(i % 2 == 0 ? count + i / 2 : count - 1 - i / 2, jobs);
                region = region.split(new Region.Cut(order[position], Math.max(1, count)))
                        .get((int) (answers >> i & 1));
            }
            mine.add(region);
        }
        return mine;
    }

    private static int widestLayer(int jobs) {
        return jobs * 3 / 5;
    }

    /** A descent by swaps. It is apart from the heuristics so that tuning them cannot change the deal. */
    private static int[] fairOrder(Instance instance) {
        int jobs = instance.jobCount();
        Schedule best = Schedule.asListed(instance);
        long tries = Math.min(20L * jobs * jobs, OPERATIONS_TO_TIME / jobs / instance.machineCount());
        for (long turn = 0; turn < tries; turn++) {
            int[] order = best.order();
            int a = (int) (turn % jobs);
            int b = (int) (turn / jobs % jobs);
            int job = order[a];
            order[a] = order[b];
            order[b] = job;
            Schedule swapped = Schedule.of(instance, order);
            best = swapped.cost() < best.cost() ? swapped : best;
        }
        return best.order();
    }
}
