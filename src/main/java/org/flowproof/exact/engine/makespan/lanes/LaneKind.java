package org.flowproof.exact.engine.makespan.lanes;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.flowproof.exact.engine.makespan.node.TwoEndedShop;
import org.flowproof.exact.engine.shared.FastestKernels;
import org.flowproof.exact.engine.shared.KernelChoice;

/** The three ways to bound children. All give the same answers, wherever their numbers are wide enough. */
public enum LaneKind {
    SHORTS(Short.MAX_VALUE, Short.BYTES),
    INTS(Integer.MAX_VALUE, Integer.BYTES),
    SCALAR(Long.MAX_VALUE, 0);

    /** Early, so that the compiler meets the vector lanes before it is busy with the search around them. */
    private static final long WORK_BEFORE_TRIAL = 100_000;

    private static final KernelChoice<LaneKind> SHORTS_IF_FASTER = SHORTS.onceFaster();
    private static final KernelChoice<LaneKind> INTS_IF_FASTER = INTS.onceFaster();

    private final long widest;
    private final int cellBytes;

    LaneKind(long widest, int cellBytes) {
        this.widest = widest;
        this.cellBytes = cellBytes;
    }

    /** The narrowest lanes for a shop in which no number passes {@code longest}, once they are faster in this JVM. */
    public static LaneKind fastest(long longest, long work) {
        if (SHORTS.holds(longest)) {
            return SHORTS_IF_FASTER.choose(work);
        }
        return INTS.holds(longest) ? INTS_IF_FASTER.choose(work) : SCALAR;
    }

    /** Any schedule's makespan will do for {@code longest}: no job's release date and times add up to more. */
    public boolean holds(long longest) {
        return longest <= widest;
    }

    public long bytes(TwoEndedShop shop) {
        return this == SCALAR
                ? ScalarLanes.bytes(shop)
                : (VectorLanes.nodeCells(shop) + 2L * VectorLanes.timeCells(shop)) * cellBytes;
    }

    public ChildLanes make(TwoEndedShop shop) {
        return switch (this) {
            case SHORTS -> new ShortLanes(shop);
            case INTS -> new IntLanes(shop);
            case SCALAR -> new ScalarLanes(shop);
        };
    }

    private KernelChoice<LaneKind> onceFaster() {
        return new FastestKernels<>(
                WORK_BEFORE_TRIAL,
                SCALAR,
                () -> Optional.of(this).filter(kind -> kind == SHORTS ? ShortLanes.isNative() : IntLanes.isNative()),
                LaneKind::exercises);
    }

    private static List<Consumer<LaneKind>> exercises() {
        TwoEndedShop shop = TwoEndedShop.madeUp(ChildLanes.BLOCK, 10);
        Map<LaneKind, ChildLanes> opened = new EnumMap<>(LaneKind.class);
        return List.of(kind -> {
            ChildLanes lanes = opened.computeIfAbsent(kind, unused -> kind.openOn(shop));
            lanes.fitting(0, TwoEndedShop.FRONT, 0, 0xffff);
            lanes.fitting(0, TwoEndedShop.BACK, 0, 0xffff);
        });
    }

    private ChildLanes openOn(TwoEndedShop shop) {
        ChildLanes lanes = make(shop);
        long[] row = shop.emptyRow();
        Arrays.setAll(lanes.jobAt, job -> job);
        lanes.open(row, shop.bound(row, 0) + 200, shop.jobs);
        return lanes;
    }
}
