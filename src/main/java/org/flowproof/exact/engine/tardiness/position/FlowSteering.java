package org.flowproof.exact.engine.tardiness.position;

/**
 * Moves a {@link GridFlow} towards the paths that are longest for the present mix of walks. It only steers.
 *
 * <p>It holds the flow as what has not yet left each machine. In those terms a change concerns two neighbouring jobs
 * only, so plain gradient steps with momentum converge quickly. Shares of the ways into each operation do not.
 */
final class FlowSteering {
    private static final double MOMENTUM = 0.79;
    private static final double SUPPLY_PACE = 0.8;
    private static final double FLOW_PACE = 1.2;

    /** How much a supply acts through the flow, which grows with the number of jobs. */
    private static final double STIFFNESS = 0.15;

    /** Of one projection. It goes on from the pressures of the last, so a few will do. */
    private static final int SWEEPS = 4;

    private static final double SUPPLY_MOMENTUM = 0.5;

    private final UnitShop shop;
    private final double[] supplies;
    private final double[] supplySpeeds;

    /** By position: the supply of all later ones. */
    private final double[] suppliedLater;

    /** As {@link GridFlow} takes it, and how it last changed. */
    private final double[][] waiting;

    private final double[][] speeds;

    /** By machine, then position: how hard its flow presses against the next machine's. */
    private final double[][] pressures;

    /** It starts with the flow spread evenly over the machines. */
    FlowSteering(UnitShop shop, double[] supplies) {
        this.shop = shop;
        this.supplies = supplies.clone();
        supplySpeeds = new double[shop.jobs];
        suppliedLater = new double[shop.jobs];
        waiting = new double[shop.machines - 1][2 * shop.jobs];
        speeds = new double[shop.machines - 1][2 * shop.jobs];
        pressures = new double[shop.machines - 1][shop.jobs];
        addUpSupplies();
        for (int machine = 0; machine + 1 < shop.machines; machine++) {
            for (int step = 0; step < 2 * shop.jobs; step++) {
                waiting[machine][step] = suppliedLater[step / 2] * (machine + 1) / shop.machines;
            }
        }
    }

    static long bytes(int jobs, int machines) {
        return Double.BYTES * 16L * jobs * machines;
    }

    GridFlow flow() {
        return new GridFlow(shop, supplies, waiting);
    }

    /** The softness is that of the walks, which says how long a step may be. */
    void step(SoftWalks walks, double softness) {
        double[][] times = new double[shop.jobs][shop.machines];
        double[] turns = new double[shop.jobs];
        double[] paces = new double[shop.jobs];
        for (int position = 0; position < shop.jobs; position++) {
            double squares = 0;
            double mass = 1e-9;
            for (int slot = 0; slot < walks.members[position].length; slot++) {
                int job = walks.members[position][slot];
                double chance = walks.chances[position][slot];
                for (int machine = 0; machine < shop.machines && chance > 1e-5; machine++) {
                    times[position][machine] += chance * shop.time[job * shop.machines + machine];
                }
                double turn = shop.turningPoint(position, job);
                turns[position] += chance * turn;
                squares += chance * turn * turn;
                mass += chance;
            }
            // The more a position's due dates differ, the more its supply changes which job comes there.
            double variance = Math.max(0, squares / mass - turns[position] * turns[position] / (mass * mass));
            paces[position] =
                    SUPPLY_PACE * softness / (variance + STIFFNESS * shop.jobs * shop.meanTime * shop.meanTime);
        }
        double pace = softness / (shop.meanTime * shop.meanTime);
        moveSupplies(times, walks.differences, turns, paces);
        double[][] wished = new double[shop.machines - 1][2 * shop.jobs];
        for (int machine = 0; machine + 1 < shop.machines; machine++) {
            for (int step = 0; step + 2 < 2 * shop.jobs; step++) {
                double across = times[step / 2][machine + 1];
                double down = times[step / 2 + 1][machine];
                double diagonal = longer(across, down, walks.differences[step / 2 + 1][machine + 1]);
                double gain = step % 2 == 0 ? diagonal - across : down - diagonal;
                wished[machine][step] =
                        waiting[machine][step] + MOMENTUM * speeds[machine][step] + FLOW_PACE * pace * gain;
            }
        }
        project(wished, FLOW_PACE * pace);
    }

    /** The mean of the longer of two times, from their means and their mean difference. */
    private static double longer(double one, double other, double difference) {
        return (one + other + Math.max(difference, Math.abs(one - other))) / 2;
    }

    /** A position gets more while its longest path passes its jobs' turning points. */
    private void moveSupplies(double[][] times, double[][] differences, double[] turns, double[] paces) {
        double[] ends = new double[shop.machines];
        for (int position = 0; position < shop.jobs; position++) {
            double[] before = ends.clone();
            for (int machine = 0; machine < shop.machines; machine++) {
                double start = machine == 0 ? before[0] : Math.max(before[machine], ends[machine - 1]);
                if (position > 0 && machine > 0) {
                    start = Math.max(
                            start,
                            before[machine - 1]
                                    + longer(
                                            times[position - 1][machine],
                                            times[position][machine - 1],
                                            differences[position][machine]));
                }
                ends[machine] = start + times[position][machine];
            }
            double push = SUPPLY_MOMENTUM * supplySpeeds[position]
                    + paces[position] * (ends[shop.machines - 1] - turns[position]);
            supplySpeeds[position] = Math.max(0, Math.min(1, supplies[position] + push)) - supplies[position];
            supplies[position] += supplySpeeds[position];
        }
        double[] old = suppliedLater.clone();
        addUpSupplies();
        for (double[] row : waiting) {
            for (int step = 0; step < row.length; step++) {
                row[step] *= (suppliedLater[step / 2] + 1e-3) / (old[step / 2] + 1e-3);
            }
        }
    }

    private void addUpSupplies() {
        for (int position = shop.jobs - 2; position >= 0; position--) {
            suppliedLater[position] = suppliedLater[position + 1] + supplies[position + 1];
        }
    }

    /** Finds about the nearest flow. Each machine's must fall, and pressures keep it below the next one's. */
    private void project(double[][] wished, double unit) {
        double[][] rows = new double[wished.length][2 * shop.jobs];
        FallingFit fit = new FallingFit(2 * shop.jobs);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int machine = wished.length - 1; machine >= 0; machine--) {
                for (int position = 0; position < shop.jobs; position++) {
                    rows[machine][2 * position] = wished[machine][2 * position] - unit * pressures[machine][position];
                    rows[machine][2 * position + 1] = wished[machine][2 * position + 1]
                            + (machine == 0 ? 0 : unit * pressures[machine - 1][position]);
                }
                fit.apply(rows[machine]);
            }
            for (int machine = 0; machine < wished.length; machine++) {
                for (int position = 0; position < shop.jobs; position++) {
                    double most =
                            machine + 1 < wished.length ? rows[machine + 1][2 * position + 1] : suppliedLater[position];
                    pressures[machine][position] = Math.max(
                            0, pressures[machine][position] + 0.9 * (rows[machine][2 * position] - most) / unit);
                }
            }
        }
        for (int machine = 0; machine < wished.length; machine++) {
            for (int step = 0; step < 2 * shop.jobs; step++) {
                speeds[machine][step] = rows[machine][step] - waiting[machine][step];
            }
            waiting[machine] = rows[machine];
        }
    }
}
