package org.flowproof.exact.engine.makespan.beam;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.flowproof.exact.engine.makespan.node.TwoEndedShop;
import org.flowproof.exact.engine.shared.FastestKernels;
import org.flowproof.exact.engine.shared.KernelChoice;

/** The kernels that rank a beam's children, and the trial that picks between them. */
final class RankKernels {

    static final KernelChoice<RankKernel> FASTEST = new FastestKernels<>(
            FastestKernels.USUAL_WAIT, new ScalarRankKernel(), RankKernels::vector, RankKernels::exercises);

    private RankKernels() {}

    private static Optional<RankKernel> vector() {
        return VectorRankKernel.isNative() ? Optional.of(new VectorRankKernel()) : Optional.empty();
    }

    private static List<Consumer<RankKernel>> exercises() {
        TwoEndedShop shop = TwoEndedShop.madeUp(24, 10);
        RankTable table = new RankTable(shop, IntStream.range(0, shop.jobs).toArray());
        Outlook outlook = new Outlook(shop.machines, BeamShape.usual(shop), 50, shop.jobs);
        table.setNode(shop.emptyRow(), 0, TwoEndedShop.FRONT, 10_000, outlook);
        return List.of(
                kernel -> kernel.rank(table, TwoEndedShop.FRONT), kernel -> kernel.rank(table, TwoEndedShop.BACK));
    }
}
