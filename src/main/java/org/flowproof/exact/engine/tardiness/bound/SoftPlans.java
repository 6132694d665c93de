package org.flowproof.exact.engine.tardiness.bound;

import java.util.Arrays;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.Workers;

/**
 * The bound of {@link SlotRelaxation} with its corners rounded off. A job spreads over the plans that are nearly its cheapest, and
 * tries only waits of whole slots. So the jobs do not all rush into the cheapest slot, and the gradient shows the way. It only steers.
 */
final class SoftPlans implements BoundedAscent.Hill {
    /** The jobs are added up in at most so many batches, whatever the threads, so that the sums repeat. */
    private static final int MOST_BATCHES = 4;

    private final CoarseShop shop;
    private final SlotGrid grid;
    private final double[] shares;

    /** By machine, then slot: the ticks that the starts leave. */
    private final double[] room;

    private final double softness;
    private final Workers workers;
    private final int machines;

    /** These two are by machine, then slot, with a free slot after the last: the price of a tick, and of all time before. */
    private final double[] price;

    private final double[] before;
    private final PlanBatch[] batches;

    /** {@code shares} has how much of each job is there. A plan that is dearer by the softness gets nothing. */
    SoftPlans(CoarseShop shop, SlotGrid grid, double[] shares, StartMix starts, double softness, Workers workers) {
        room = new double[shop.machines * grid.slots];
        Arrays.setAll(room, slot -> starts.leftOfSlot(slot) * (1 << grid.bits));
        this.shop = shop;
        this.grid = grid;
        this.shares = shares;
        this.softness = softness;
        this.workers = workers;
        machines = shop.machines;
        price = new double[machines * (grid.slots + 1)];
        before = new double[price.length];
        batches = new PlanBatch[work(shop, grid) < 200_000 ? 1 : MOST_BATCHES];
        Arrays.setAll(batches, unused -> new PlanBatch());
    }

    /** Roughly the nanoseconds of one look. */
    static long work(CoarseShop shop, SlotGrid grid) {
        return 6L * shop.jobs * (shop.machines + 1) * (grid.slots + 1);
    }

    static long bytes(CoarseShop shop, int slots) {
        return Double.BYTES * (2 + 3 * MOST_BATCHES) * (shop.machines + 1L) * (slots + 1);
    }

    /** Prices are by machine, then slot, in cost for a tick. */
    @Override
    public double at(double[] prices, double[] gradient) {
        int length = 1 << grid.bits;
        double bound = 0;
        for (int machine = 0; machine < machines; machine++) {
            int row = machine * (grid.slots + 1);
            System.arraycopy(prices, machine * grid.slots, price, row, grid.slots);
            for (int at = row; at < row + grid.slots; at++) {
                before[at + 1] = before[at] + price[at] * length;
            }
        }
        workers.forEach(batches.length, work(shop, grid) / batches.length, (from, to) -> {
            for (int batch = from; batch < to; batch++) {
                batches[batch].planEvery(batches.length, batch);
            }
        });
        for (int slot = 0; slot < room.length; slot++) {
            bound -= prices[slot] * room[slot];
            gradient[slot] = -room[slot];
        }
        for (PlanBatch batch : batches) {
            bound += batch.total;
            batch.addUseTo(gradient);
        }
        return bound;
    }

    private final class PlanBatch {
        /** As {@link #before}: how many operations start in a slot less those that end there, and the same times their ticks before that. */
        private final double[] starts = new double[before.length];

        private final double[] ticks = new double[before.length];

        /** By wait, then machine and at last the job's end: how much of what may wait so long does so. */
        private final double[] taken = new double[(machines + 1) * (grid.slots + 1)];

        /** By machine, for the job in hand: its start and end without a wait, and the least cost up to there or what still waits. */
        private final int[] start = new int[machines];

        private final int[] end = new int[machines];
        private final double[] carried = new double[machines + 1];
        double total;

        void planEvery(int step, int first) {
            Arrays.fill(starts, 0);
            Arrays.fill(ticks, 0);
            total = 0;
            for (int job = first, cells = 0; job < shop.jobs; job += step) {
                if (shares[job] > 0) {
                    int waits = plan(job);
                    total += shares[job] * carried[machines];
                    spread(shares[job], waits);
                    cells += waits * machines;
                }
                if (cells > 100_000) {
                    cells = 0;
                    workers.poll();
                }
            }
        }

        /** Returns how many waits it has tried. It stops once the job's own cost is too much, whatever each machine's rounding takes off. */
        private int plan(int job) {
            for (int machine = 0; machine < machines; machine++) {
                start[machine] = shop.head(job, machine) - grid.origin[machine];
                end[machine] = start[machine] + shop.time[job * machines + machine];
            }
            Arrays.fill(carried, Double.MAX_VALUE);
            FlatShop exact = shop.exact;
            double weight = (double) exact.weight[job];
            double late = (double)
                    ((shop.head(job, machines - 1) + shop.time[(job + 1) * machines - 1]) * shop.tick - exact.due[job]);
            double slotTime = (double) (shop.tick << grid.bits);
            int waits = grid.waits(job, 1 << grid.bits);
            for (int wait = 0; wait < waits; wait++, late += slotTime) {
                double own = late > 0 ? weight * late : 0;
                if (own > carried[machines] + (machines + 1) * softness) {
                    return wait;
                }
                double cost = 0;
                for (int machine = 0; machine < machines; machine++) {
                    cost += until(machine, end[machine], wait) - until(machine, start[machine], wait);
                    cost = lower(machine, wait, cost);
                }
                lower(machines, wait, cost + own);
            }
            return waits;
        }

        private int slotOf(int machine, int time, int wait) {
            return machine * (grid.slots + 1) + Math.min(grid.slots, (time >> grid.bits) + wait);
        }

        private double until(int machine, int time, int wait) {
            int slot = slotOf(machine, time, wait);
            return before[slot] + (time & ((1 << grid.bits) - 1)) * price[slot];
        }

        /** The lesser of two costs, less a parabola where they are close. That keeps the bound concave. */
        private double lower(int stage, int wait, double cost) {
            double gain = carried[stage] - cost;
            double share = 0;
            if (gain >= softness) {
                share = 1;
                carried[stage] = cost;
            } else if (gain > -softness) {
                share = 0.5 + gain * (0.5 / softness);
                carried[stage] -= share * share * softness;
            }
            taken[wait * (machines + 1) + stage] = share;
            return carried[stage];
        }

        /** Follows the job back from its end. */
        private void spread(double share, int waits) {
            Arrays.fill(carried, 0);
            carried[machines] = share;
            int within = (1 << grid.bits) - 1;
            for (int wait = waits - 1, row = wait * (machines + 1); wait >= 0; wait--, row -= machines + 1) {
                double moving = carried[machines] * taken[row + machines];
                carried[machines] -= moving;
                for (int machine = machines - 1; machine >= 0; machine--) {
                    double there = carried[machine] + moving;
                    moving = there * taken[row + machine];
                    carried[machine] = there - moving;
                    if (moving > 0) {
                        int first = slotOf(machine, start[machine], wait);
                        int last = slotOf(machine, end[machine], wait);
                        starts[first] += moving;
                        ticks[first] += moving * (start[machine] & within);
                        starts[last] -= moving;
                        ticks[last] -= moving * (end[machine] & within);
                    }
                }
            }
        }

        void addUseTo(double[] use) {
            for (int machine = 0; machine < machines; machine++) {
                double running = 0;
                for (int slot = 0, at = machine * (grid.slots + 1); slot < grid.slots; slot++, at++) {
                    running += starts[at];
                    use[machine * grid.slots + slot] += running * (1 << grid.bits) - ticks[at];
                }
            }
        }
    }
}
