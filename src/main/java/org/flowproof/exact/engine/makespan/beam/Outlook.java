package org.flowproof.exact.engine.makespan.beam;

import org.flowproof.exact.engine.makespan.node.TwoEndedShop;
import org.flowproof.exact.engine.shared.RoughExp;

/**
 * Guesses the makespan that a node will end with. Used by one thread.
 *
 * <p>The longest path will leave the front on some machine, run through the free jobs mostly on a later one, and enter
 * the back on a later one still. Each such triple has a likely length: the two ends, the loads, and a step for every
 * machine that it crosses. The guess is a soft maximum of these, and is the softer the more jobs are free. Unlike the
 * bound, it sees that a machine which waits early delays all later ones.
 */
final class Outlook {
    /** The slopes are whole numbers, in which this stands for 1. */
    static final int ONE = 1024;

    /** The power of the number of free jobs with which the maximum softens. */
    private static final double SOFTENING = 0.44;

    /** In mean processing times. */
    private static final double BOUND_SOFTNESS = 0.6;

    /** How the guess changes with a machine's wait, and with the new job's time there. */
    final int[] perWait;

    final int[] perTime;

    private final int machines;
    private final BeamShape shape;
    private final double softness;
    private final double step;
    private final double atEnds;
    private final double between;
    private final double[] leave;
    private final double[] through;
    private final double[] enter;
    private final double[] upTo;
    private final double[] from;
    private final double[] sums;
    private final double boundSoftness;

    Outlook(int machines, BeamShape shape, double meanTime, int free) {
        this.machines = machines;
        this.shape = shape;
        softness = meanTime * shape.softness() * Math.pow(free, SOFTENING);
        step = meanTime * (shape.step() + shape.stepGrowth() * Math.sqrt((double) free / machines));
        atEnds = shape.loadAtEnds();
        between = shape.load() - 2 * atEnds;
        perWait = new int[machines];
        perTime = new int[machines];
        leave = new double[machines];
        through = new double[machines];
        enter = new double[machines];
        upTo = new double[machines];
        from = new double[machines];
        sums = new double[machines];
        boundSoftness = meanTime * BOUND_SOFTNESS;
    }

    /** The guess for a row, up to a constant. It also sets the slopes for a move at this end. */
    double of(long[] rows, int at, int end) {
        measure(rows, at);
        double largest = toWeights(leave, softness) + toWeights(through, softness) + toWeights(enter, softness);
        double bound = toWeights(sums, boundSoftness);
        double allSums = addUpEnds();
        double total = weighPaths();
        setSlopes(end, ONE / total, ONE * shape.boundShare() / allSums);
        return largest + softness * Math.log(total) + shape.boundShare() * (bound + boundSoftness * Math.log(allSums));
    }

    /** Each loop has a method of its own. The compiler would otherwise go through the whole once for each of them. */
    private void measure(long[] rows, int at) {
        for (int machine = 0; machine < machines; machine++) {
            long front = rows[at + machine];
            long back = rows[at + machines + machine];
            double load = (double) (rows[at + 2 * machines + machine] - front - back);
            leave[machine] = (double) front + atEnds * load - step * machine;
            through[machine] = between * load;
            sums[machine] = (double) rows[at + 2 * machines + machine];
            enter[machine] = (double) back + atEnds * load + step * machine;
        }
    }

    /** Returns the weight of all sums. */
    private double addUpEnds() {
        double allSums = 0;
        double before = 0;
        double after = 0;
        for (int machine = 0, mirror = machines - 1; machine < machines; machine++, mirror--) {
            before += leave[machine];
            allSums += sums[machine];
            upTo[machine] = before;
            after += enter[mirror];
            from[mirror] = after;
        }
        return allSums;
    }

    /** Returns the weight of all paths. From here on, leave and enter hold that of the paths which do so on each machine. */
    private double weighPaths() {
        double total = 0;
        double before = 0;
        double after = 0;
        for (int machine = 0, mirror = machines - 1; machine < machines; machine++, mirror--) {
            total += upTo[machine] * through[machine] * from[machine];
            before += upTo[machine] * through[machine];
            enter[machine] *= before;
            after += through[mirror] * from[mirror];
            leave[mirror] *= after;
        }
        return total;
    }

    private void setSlopes(int end, double scale, double sumScale) {
        double[] edge = end == TwoEndedShop.FRONT ? leave : enter;
        for (int machine = 0; machine < machines; machine++) {
            double load = atEnds * (leave[machine] + enter[machine])
                    + between * upTo[machine] * through[machine] * from[machine];
            perWait[machine] = (int) (scale * edge[machine] + 0.5);
            perTime[machine] = perWait[machine] - (int) (scale * load + 0.5);
            perWait[machine] += (int) (sumScale * sums[machine] + 0.5);
        }
    }

    /** Replaces lengths by their weights in the soft maximum, of which the largest is 1, and returns the longest. */
    private double toWeights(double[] lengths, double soft) {
        double longest = lengths[0];
        for (double length : lengths) {
            longest = length > longest ? length : longest;
        }
        double sharpness = 1 / soft;
        for (int machine = 0; machine < machines; machine++) {
            lengths[machine] = RoughExp.of((lengths[machine] - longest) * sharpness);
        }
        return longest;
    }
}
