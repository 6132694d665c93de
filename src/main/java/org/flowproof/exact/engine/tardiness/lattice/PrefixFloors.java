package org.flowproof.exact.engine.tardiness.lattice;

import java.util.Optional;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.JobSets;
import org.flowproof.exact.engine.tardiness.bound.CoarseShop;
import org.flowproof.exact.engine.tardiness.bound.PrefixBound;
import org.flowproof.exact.engine.tardiness.bound.PricedSets;
import org.jspecify.annotations.Nullable;

/** What the prefix bounds know of the sets of one layer. Used by one thread. */
public final class PrefixFloors implements CostToGoPass.Floors {
    private final PrefixBound.Reader reader;
    private final @Nullable HasteCheck haste;
    private final long[] sets;
    private final int words;

    public PrefixFloors(CoarseShop shop, PrefixBound prefix, Optional<PricedSets> bound, long[] sets) {
        this.sets = sets;
        reader = prefix.reader();
        haste = bound.map(some -> new HasteCheck(shop, some)).orElse(null);
        words = JobSets.words(shop.jobs);
    }

    @Override
    public long read(int set, int[] floor) {
        reader.open(sets, set * words);
        reader.floor(floor);
        return reader.cost();
    }

    @Override
    public long total(CostToGoTable table, int set, int[] floor, long spent, long toGo) {
        if (haste == null || toGo == FlatShop.DEAD) {
            return spent + toGo;
        }
        haste.open(sets, set * words);
        return haste.total(table, set, floor, spent, toGo);
    }
}
