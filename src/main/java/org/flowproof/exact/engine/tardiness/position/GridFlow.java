package org.flowproof.exact.engine.tardiness.position;

/**
 * Paths through the grid of positions and machines, from the start to the last machine of each position.
 *
 * <p>In any order, an operation ends no earlier than its own time after each of these: the same machine at the position
 * before (<em>down</em>); the same job's machine before, or its release (<em>across</em>); and the machine before at the
 * position before, plus the longer of the two operations in between (<em>diagonal</em>). So each position's end is at
 * least the length of any path to it, and with {@code supply[k]} units of flow to position k, the sum of supply times
 * end is at least the flow's total length. That length is a sum over positions and over pairs of neighbours.
 *
 * <p>A job that ends at C is late by at least s C + (T - due) - s T, where T is its {@link UnitShop#turningPoint} and s
 * is from 0 to 1: for C is at least T, or else T is the due date. Taking s as the position's supply bounds the tardiness.
 */
final class GridFlow {
    /** The flow of a whole supply. Costs count in halves of it. */
    static final int UNIT = 1 << 16;

    static final int DOWN = 0;
    static final int ACROSS = 1;
    static final int DIAGONAL = 2;
    static final int WAYS = 3;

    /** By position, then machine: the flow that arrives there diagonally. */
    final long[][] diagonal;

    /** By position, then machine: what a tick of the job's time there costs. */
    final long[][] rate;

    private final UnitShop shop;
    private final long[] supply;
    private final long[] released;

    /**
     * Routes the flow backwards. Rounding moves a little of it to another way, and loses none.
     *
     * @param supplies by position, from 0 to 1
     * @param shares by position, machine and way: how the flow to an operation arrives
     */
    GridFlow(UnitShop shop, double[] supplies, double[] shares) {
        this.shop = shop;
        int machines = shop.machines;
        diagonal = new long[shop.jobs][machines];
        rate = new long[shop.jobs][machines];
        supply = new long[shop.jobs];
        released = new long[shop.jobs];
        long[] through = new long[machines];
        for (int position = shop.jobs - 1; position >= 0; position--) {
            supply[position] = Math.max(0, Math.min(UNIT, Math.round(supplies[position] * UNIT)));
            long across = supply[position];
            long slanted = 0;
            for (int machine = machines - 1; machine >= 0; machine--) {
                int at = (position * machines + machine) * WAYS;
                long flow = through[machine] + across;
                long down = position == 0 ? 0 : part(flow, shares[at + DOWN], flow);
                through[machine] = down + slanted;
                slanted = position == 0 || machine == 0 ? 0 : part(flow, shares[at + DIAGONAL], flow - down);
                across = flow - down - slanted;
                // The longer of two times is half of their sum plus half of their difference.
                diagonal[position][machine] = slanted;
                rate[position][machine] += 2 * flow;
                if (slanted > 0) {
                    rate[position - 1][machine] += slanted;
                    rate[position][machine - 1] += slanted;
                }
            }
            released[position] = across;
        }
    }

    private static long part(long flow, double share, long most) {
        return Math.max(0, Math.min(most, Math.round((double) flow * share)));
    }

    /** What a job at a position adds to the bound, whatever its neighbours. */
    long cost(int position, int job) {
        long cost = costOfDates(position, job);
        long[] rates = rate[position];
        for (int machine = 0; machine < shop.machines; machine++) {
            cost += rates[machine] * shop.time[job * shop.machines + machine];
        }
        return cost;
    }

    /** The part of that which is not for its machine time. */
    long costOfDates(int position, int job) {
        long turn = shop.turningPoint(position, job);
        return 2 * (released[position] * shop.release[job] + UNIT * (turn - shop.due[job]) - supply[position] * turn);
    }

    /** What a job at a position adds by following another. It is never negative. */
    long pairCost(int position, int before, int job) {
        long cost = 0;
        long[] flows = diagonal[position];
        for (int machine = 1; machine < shop.machines; machine++) {
            cost += flows[machine] * Math.abs(shop.time[before * shop.machines + machine] - shop.time[job * shop.machines + machine - 1]);
        }
        return cost;
    }
}
