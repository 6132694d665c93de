package org.flowproof.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes one order of two, for an objective that is a sum. Wherever both have run the same jobs, it may change from one to the other.
 * So it keeps what each has done better, even if that is a small part of an order that is worse on the whole.
 */
final class OrderSplice {
    private static final int MOST_BLENDS = 16;

    /** A way up to some position, whose last stretch is that of {@code order} from {@code from} on. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Blend(@Nullable Blend before, int[] order, int from, long[] front, long cost) {}

    private OrderSplice() {}

    /** It is seldom dearer than the first. */
    static int[] of(Timetable shop, int[] one, int[] other) {
        List<Blend> blends = List.of(new Blend(null, one, 0, new long[shop.machines], 0));
        boolean[] seen = new boolean[one.length];
        for (int from = 0, to; from < one.length; from = to) {
            boolean alike = one[from] == other[from];
            to = alike ? endOfAlike(one, other, from) : endOfUnlike(one, other, from, seen);
            List<Blend> longer = new ArrayList<>();
            for (Blend blend : blends) {
                longer.add(extended(shop, blend, one, from, to));
                if (!alike) {
                    longer.add(extended(shop, blend, other, from, to));
                }
            }
            blends = undominated(longer);
        }
        int[] order = new int[one.length];
        int to = order.length;
        for (Blend blend = blends.get(0); blend != null; to = blend.from, blend = blend.before) {
            System.arraycopy(blend.order, blend.from, order, blend.from, to - blend.from);
        }
        return order;
    }

    private static int endOfAlike(int[] one, int[] other, int from) {
        int length = Arrays.mismatch(one, from, one.length, other, from, other.length);
        return length < 0 ? one.length : from + length;
    }

    private static int endOfUnlike(int[] one, int[] other, int from, boolean[] seen) {
        int to = from;
        int inOneOnly = 0;
        do {
            for (int job : new int[] {one[to], other[to]}) {
                inOneOnly += seen[job] ? -1 : 1;
                seen[job] = true;
            }
            to++;
        } while (inOneOnly > 0);
        return to;
    }

    private static Blend extended(Timetable shop, Blend blend, int[] order, int from, int to) {
        long[] front = blend.front.clone();
        long cost = blend.cost;
        for (int position = from; position < to; position++) {
            cost += shop.run(order[position], front, 0, front, 0);
        }
        return new Blend(blend, order, from, front, cost);
    }

    /** The cheapest first. */
    private static List<Blend> undominated(List<Blend> blends) {
        blends.sort(Comparator.comparingLong(Blend::cost));
        List<Blend> kept = new ArrayList<>();
        for (Blend blend : blends) {
            if (kept.size() < MOST_BLENDS && kept.stream().noneMatch(cheaper -> isNowhereLater(cheaper, blend))) {
                kept.add(blend);
            }
        }
        return kept;
    }

    private static boolean isNowhereLater(Blend one, Blend other) {
        return IntStream.range(0, one.front.length).allMatch(machine -> one.front[machine] <= other.front[machine]);
    }
}
