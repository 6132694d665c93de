package org.flowproof.exact.engine.tardiness.position;

import org.flowproof.exact.engine.shared.RoughExp;
/** Moves a {@link GridFlow} towards the paths that are longest for the present mix of walks. It only steers. */
final class FlowSteering {
    private static final int WAYS = GridFlow.WAYS;

    /** No way falls further behind the best than this, so that it can soon come back. */
    static double DEEPEST = Double.parseDouble(System.getProperty("de", "10"));
    static double MOMENTUM = Double.parseDouble(System.getProperty("mo", "0.5"));
    static double SUPPLY = Double.parseDouble(System.getProperty("su", "0.3"));
    static double CLIP = Double.parseDouble(System.getProperty("cl", "1"));
    static double OPT = Double.parseDouble(System.getProperty("op", "2"));

    private final UnitShop shop;
    private final double[] supplies;

    /** These three are by position, machine and way. A share goes with the exponential of its level. */
    private final double[] levels;

    private final double[] trends;
    private final double[] shares;

    /** It starts with paths that run about straight from the first operation, to the positions that are given as late. */
    FlowSteering(UnitShop shop, double[] supplies) {
        this.shop = shop;
        this.supplies = supplies.clone();
        levels = new double[shop.jobs * shop.machines * WAYS];
        trends = new double[levels.length];
        shares = new double[levels.length];
        for (int position = 0; position < shop.jobs; position++) {
            for (int machine = 0; machine < shop.machines; machine++) {
                int at = (position * shop.machines + machine) * WAYS;
                levels[at + GridFlow.DIAGONAL] = RoughExp.log((machine + 0.1) / (position + 0.1));
                levels[at + GridFlow.ACROSS] = levels[at + GridFlow.DIAGONAL] - 2;
                share(position, machine, 0);
            }
        }
    }

    static long bytes(int jobs, int machines) {
        return Double.BYTES * (3L * WAYS + 8) * jobs * machines;
    }

    GridFlow flow() {
        return new GridFlow(shop, supplies, shares);
    }

    /** Finds the mean length of the paths to each operation, and favours the ways that are longer. */
    void step(SoftWalks walks, double pace) {
        int machines = shop.machines;
        double[] lengthsBefore = new double[machines];
        double[] timesBefore = new double[machines];
        double[] ways = new double[WAYS];
        for (int position = 0; position < shop.jobs; position++) {
            double[] times = new double[machines];
            double release = 0;
            double turn = 0;
            for (int slot = 0; slot < walks.members[position].length; slot++) {
                int job = walks.members[position][slot];
                double chance = walks.chances[position][slot];
                for (int machine = 0; machine < machines && chance > 1e-5; machine++) {
                    times[machine] += chance * shop.time[job * machines + machine];
                }
                release += chance * shop.release[job];
                turn += chance * shop.turningPoint(position, job);
            }
            double[] lengths = new double[machines];
            for (int machine = 0; machine < machines; machine++) {
                ways[GridFlow.DOWN] = lengthsBefore[machine];
                ways[GridFlow.ACROSS] = machine == 0 ? release : lengths[machine - 1];
                ways[GridFlow.DIAGONAL] = machine == 0 ? 0 : lengthsBefore[machine - 1] + (timesBefore[machine] + times[machine - 1] + walks.differences[position][machine]) / 2;
                lengths[machine] = times[machine] + favour(position, machine, ways, pace);
            }
            supplies[position] = Math.max(0, Math.min(1, supplies[position] + SUPPLY * pace * clipped(lengths[machines - 1] - turn)));
            lengthsBefore = lengths;
            timesBefore = times;
        }
    }

    private double clipped(double lead) {
        return Math.max(-CLIP, Math.min(CLIP, lead / shop.meanTime));
    }

    /** Returns the mean of the ways' lengths. */
    private double favour(int position, int machine, double[] ways, double pace) {
        int at = (position * shop.machines + machine) * WAYS;
        double mean = 0;
        for (int way = 0; way < WAYS; way++) {
            mean += shares[at + way] * ways[way];
        }
        for (int way = 0; way < WAYS; way++) {
            double lead = clipped(ways[way] - mean);
            trends[at + way] += (1 - MOMENTUM) * (lead - trends[at + way]);
            levels[at + way] += pace * lead;
        }
        share(position, machine, OPT * pace);
        return mean;
    }

    private void share(int position, int machine, double ahead) {
        int at = (position * shop.machines + machine) * WAYS;
        int from = position == 0 ? GridFlow.ACROSS : GridFlow.DOWN;
        int to = position == 0 || machine == 0 ? GridFlow.DIAGONAL : WAYS;
        double top = -Double.MAX_VALUE;
        for (int way = from; way < to; way++) {
            top = Math.max(top, levels[at + way]);
        }
        double sum = 0;
        for (int way = from; way < to; way++) {
            levels[at + way] = Math.max(-DEEPEST, levels[at + way] - top);
            shares[at + way] = RoughExp.of(Math.min(0, levels[at + way] + ahead * (trends[at + way] - CLIP)));
            sum += shares[at + way];
        }
        for (int way = from; way < to; way++) {
            shares[at + way] /= sum;
        }
    }
}
