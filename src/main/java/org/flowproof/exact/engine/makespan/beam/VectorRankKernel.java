package org.flowproof.exact.engine.makespan.beam;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** Eight jobs at a time. */
final class VectorRankKernel implements RankKernel {
    private static final VectorSpecies<Integer> SPECIES = IntVector.SPECIES_256;

    static boolean isNative() {
        return IntVector.SPECIES_PREFERRED.length() >= SPECIES.length();
    }

    @Override
    public void rank(RankTable table, int end) {
        for (int lane = 0; lane < table.jobAt.length; lane += RankTable.LANES) {
            rankEight(table, end, lane);
        }
    }

    private static void rankEight(RankTable table, int end, int lane) {
        int machines = table.machines;
        int[] times = table.times;
        int[] terms = table.terms;
        int step = (1 - 2 * end) * RankTable.LANES;
        int at = lane * machines + end * (machines - 1) * RankTable.LANES;
        IntVector zero = IntVector.zero(SPECIES);
        IntVector delay = IntVector.fromArray(SPECIES, table.starts, lane);
        IntVector rank = zero;
        IntVector overrun = IntVector.broadcast(SPECIES, -1);
        for (int term = 0; term < 4 * machines; term += 4, at += step) {
            IntVector time = IntVector.fromArray(SPECIES, times, at);
            IntVector wait = delay.sub(terms[term]).max(zero);
            overrun = overrun.max(wait.sub(terms[term + 1]));
            rank = rank.add(wait.mul(terms[term + 2])).add(time.mul(terms[term + 3]));
            delay = wait.add(time);
        }
        rank.blend(RankTable.UNFIT, overrun.compare(VectorOperators.GE, 0)).intoArray(table.ranks, lane);
    }
}
