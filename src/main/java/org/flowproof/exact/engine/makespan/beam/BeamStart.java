package org.flowproof.exact.engine.makespan.beam;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.flowproof.exact.engine.makespan.node.TwoEndedShop;

/**
 * Where a beam begins.
 *
 * @param path the moves that are fixed
 * @param leadEnd the end at which it goes first
 * @param lead how many jobs it fixes there before it takes the ends in turn
 */
@SuppressWarnings("ArrayRecordComponent")
public record BeamStart(int[] path, int leadEnd, int lead) {
    /** With nothing fixed but the pinned jobs. */
    public static BeamStart afresh(TwoEndedShop shop) {
        return new BeamStart(shop.pinnedMoves(), TwoEndedShop.FRONT, 1);
    }

    /** Keeps both ends of a schedule, and frees from a quarter to three quarters of the jobs between them. */
    public static BeamStart window(TwoEndedShop shop, int[] order, SplittableRandom random) {
        int pinned = shop.pinnedMoves().length;
        int open = shop.jobs - pinned;
        int size = random.nextInt(open / 4, open * 3 / 4 + 1);
        int first = Math.max(0, Math.min(open - size, random.nextInt(-size / 2, open - size / 2 + 1)));
        return new BeamStart(keeping(order, pinned + first, open - size - first), TwoEndedShop.FRONT, 1);
    }

    /**
     * Keeps one end of a schedule, and builds the other afresh from all other jobs. Where one machine is the bottleneck
     * the two ends hardly meet, and a beam over both would spend its width on their combinations.
     */
    public static BeamStart oneEnd(TwoEndedShop shop, int[] order, SplittableRandom random) {
        int pinned = shop.pinnedMoves().length;
        int reach = Math.min((shop.jobs - pinned) / 3, 3 * shop.machines / 2);
        int kept = random.nextBoolean() ? reach : random.nextInt(reach / 4 + 1);
        return random.nextBoolean()
                ? new BeamStart(keeping(order, pinned, kept), TwoEndedShop.FRONT, reach)
                : new BeamStart(keeping(order, pinned + kept, 0), TwoEndedShop.BACK, reach);
    }

    private static int[] keeping(int[] order, int first, int last) {
        int[] path = new int[first + last];
        Arrays.setAll(
                path,
                i -> i < first
                        ? TwoEndedShop.move(order[i], TwoEndedShop.FRONT)
                        : TwoEndedShop.move(order[order.length - 1 - (i - first)], TwoEndedShop.BACK));
        return path;
    }

    /** The other end catches up after the lead. */
    int endAt(int depth) {
        return depth < lead || (depth >= 2 * lead && depth % 2 == 0) ? leadEnd : 1 - leadEnd;
    }
}
