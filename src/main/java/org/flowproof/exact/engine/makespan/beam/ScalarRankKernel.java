package org.flowproof.exact.engine.makespan.beam;

/** One job at a time. */
final class ScalarRankKernel implements RankKernel {
    @Override
    public void rank(RankTable table, int end) {
        int machines = table.machines;
        int[] times = table.times;
        int[] terms = table.terms;
        int step = (1 - 2 * end) * RankTable.LANES;
        for (int lane = 0; lane < table.jobAt.length; lane++) {
            int at = (lane / RankTable.LANES * machines + end * (machines - 1)) * RankTable.LANES
                    + lane % RankTable.LANES;
            int delay = table.starts[lane];
            int rank = 0;
            int overrun = -1;
            for (int term = 0; term < 4 * machines && overrun < 0; term += 4, at += step) {
                int excess = delay - terms[term];
                int wait = excess & ~(excess >> 31);
                overrun = wait - terms[term + 1];
                rank += wait * terms[term + 2] + times[at] * terms[term + 3];
                delay = wait + times[at];
            }
            table.ranks[lane] = overrun < 0 ? rank : RankTable.UNFIT;
        }
    }
}
