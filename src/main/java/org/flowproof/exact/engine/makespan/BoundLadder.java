package org.flowproof.exact.engine.makespan;

import java.util.List;
import org.flowproof.exact.engine.makespan.node.TwoEndedShop;
import org.flowproof.exact.engine.makespan.tree.Subtree;
import org.flowproof.exact.engine.makespan.tree.TreePass;
import org.flowproof.exact.engine.makespan.tree.TreeSearchers;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.shop.Instance;
import org.jspecify.annotations.Nullable;

/**
 * Raises the lower bound while a proof is out of reach, by passes that each show that no schedule is below some target.
 * It spaces the targets so that a pass costs a few times the one before.
 */
final class BoundLadder {
    private final TwoEndedShop shop;
    private final Incumbent incumbent;
    private final TreeSearchers searchers;
    private final List<Subtree> tree;
    private final long leastWork;
    private @Nullable TreePass pass;
    private long step = 1;
    private long lastWork;

    BoundLadder(TwoEndedShop shop, Incumbent incumbent, TreeSearchers searchers, List<Subtree> tree, long leastWork) {
        this.shop = shop;
        this.incumbent = incumbent;
        this.searchers = searchers;
        this.tree = tree;
        this.leastWork = leastWork;
    }

    /** Whether even the smallest step has cost far more than the last, as it does when the bound is the optimum. */
    boolean isStuck() {
        return pass != null && pass.work() > 64 * (lastWork + leastWork);
    }

    /** For about this many estimated nanoseconds. */
    void climb(long work) {
        long left = work;
        while (left > 0 && !incumbent.isProved()) {
            TreePass current = pass == null ? new TreePass(tree, shop.toLength(incumbent.bound()) + step) : pass;
            long patience = step == 1 ? Long.MAX_VALUE : 12 * lastWork + leastWork;
            long before = current.work();
            searchers.advance(current, Math.min(left, patience - before));
            left -= current.work() - before;
            pass = current;
            if (current.isDone()) {
                incumbent.raiseBound(shop.toCost(Math.min(current.target(), shop.toLength(incumbent.cost()))));
                if (current.work() < 2 * lastWork + leastWork / 4) {
                    step = Math.min(step + 1 + step / 2, Instance.MAX_VALUE);
                } else if (current.work() > 5 * lastWork) {
                    step = Math.max(1, 2 * step / 3);
                }
                lastWork = current.work();
                pass = null;
            } else if (current.work() >= patience) {
                step = Math.max(1, step / 3);
                pass = null;
            }
        }
    }
}
