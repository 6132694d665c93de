package org.flowproof.exact.engine.tardiness.position;

/**
 * Paths through the grid of positions and machines, from the first operation to the last machine of each position.
 *
 * <p>In any order, an operation ends no earlier than its own time after each of these: the same machine at the position
 * before (<em>down</em>); the same job's machine before (<em>across</em>); and the machine before at the position
 * before, plus the longer of the two operations in between (<em>diagonal</em>). So each position's end is at least the
 * length of any path to it, and with {@code supply[k]} units of flow to position k, the sum of supply times end is at
 * least the flow's total length. That length is a sum over positions and over pairs of neighbours.
 *
 * <p>A job that ends at C is late by at least s C + (T - due) - s T, where T is its {@link UnitShop#turningPoint} and s
 * is from 0 to 1: for C is at least T, or else T is the due date. Taking s as the position's supply bounds the tardiness.
 */
final class GridFlow {
    /** The flow of a whole supply. Costs count in halves of it. */
    static final int UNIT = 1 << 16;

    /** By position, then machine: the flow that arrives there diagonally. */
    final long[][] diagonal;

    /** By position, then machine: what a tick of the job's time there costs. */
    private final long[][] rate;

    private final UnitShop shop;
    private final long[] supply;
    private final long total;

    /**
     * The flow that is wished, as far as that can be. It is a valid one whatever the numbers are.
     *
     * @param supplies by position, from 0 to 1
     * @param wished for each machine but the last, the flow that has not left it for a later machine: at 2 k after the
     *     steps across at position k, and at 2 k + 1 after the diagonal steps from there
     */
    GridFlow(UnitShop shop, double[] supplies, double[][] wished) {
        this.shop = shop;
        diagonal = new long[shop.jobs][shop.machines];
        rate = new long[shop.jobs][shop.machines];
        supply = new long[shop.jobs];
        long[] later = new long[2 * shop.jobs];
        long sum = 0;
        for (int position = shop.jobs - 1; position >= 0; position--) {
            later[2 * position + 1] = sum;
            supply[position] = Math.max(0, Math.min(UNIT, Math.round(supplies[position] * UNIT)));
            sum += supply[position];
        }
        total = sum;
        for (int machine = shop.machines - 1; machine >= 0; machine--) {
            // What is still before this machine cannot be more than what goes down on it or before it.
            long[] earlier = new long[later.length];
            for (int step = 0; step < later.length && machine > 0; step++) {
                long most = Math.min(step == 0 ? total : earlier[step - 1], later[step | 1]);
                earlier[step] = Math.max(0, Math.min(most, Math.round(wished[machine - 1][step] * UNIT)));
            }
            for (int position = 0; position < shop.jobs; position++) {
                rate[position][machine] +=
                        2 * ((position == 0 ? total : later[2 * position - 1]) - earlier[2 * position]);
                if (position > 0 && machine > 0) {
                    // The longer of two times is half of their sum plus half of their difference.
                    long slanted = earlier[2 * position - 2] - earlier[2 * position - 1];
                    diagonal[position][machine] = slanted;
                    rate[position - 1][machine] += slanted;
                    rate[position][machine - 1] += slanted;
                }
            }
            later = earlier;
        }
    }

    /** What a job at a position adds to the bound, whatever its neighbours. */
    long cost(int position, int job) {
        long turn = shop.turningPoint(position, job);
        long cost = 2
                * ((position == 0 ? total * shop.release[job] : 0)
                        + UNIT * (turn - shop.due[job])
                        - supply[position] * turn);
        long[] rates = rate[position];
        for (int machine = 0; machine < shop.machines; machine++) {
            cost += rates[machine] * shop.time[job * shop.machines + machine];
        }
        return cost;
    }

    /** What a job at a position adds by following another. It is never negative. */
    long pairCost(int position, int before, int job) {
        long cost = 0;
        long[] flows = diagonal[position];
        for (int machine = 1; machine < shop.machines; machine++) {
            cost += flows[machine]
                    * Math.abs(
                            shop.time[before * shop.machines + machine] - shop.time[job * shop.machines + machine - 1]);
        }
        return cost;
    }
}
