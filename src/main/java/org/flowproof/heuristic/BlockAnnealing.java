package org.flowproof.heuristic;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.flowproof.shop.Dispatch;
import org.flowproof.shop.Internal;
import org.flowproof.shop.LineStep;
import org.flowproof.shop.Schedule;

/**
 * Simulated annealing on one line with set-ups, in which two blocks of jobs {@link BlockTrades trade places}. A run of jobs with
 * short set-ups then moves whole, which no insertion of single jobs can do. Most trades are drawn so that they make a short
 * set-up. Given enough work, several orders cool side by side, and the better ones displace the others (population annealing).
 */
@Internal
public final class BlockAnnealing {
    /** The first temperature, as a share of what a mean set-up and, on several machines, a mean operation cost, and by what factor it falls. */
    private static final double HOT = 0.2;

    private static final double COOLING = 10;
    private static final int STAGES = 100;

    /** A family is drawn as the next e times less often if its set-up is longer by this share of the mean. */
    private static final double NEAR = 0.1;

    /** Of 16 trades: so many are of blocks that are apart, and so many start at any two places. */
    private static final int APART = 5;

    private static final int ANYWHERE = 5;

    /** The work that an order should get, for each triple of jobs. */
    private static final double WORK_A_TRIPLE = 300;

    private static final int MOST_ORDERS = 1000;
    private static final int DRAWS = 256;

    private final BlockTrades trades;
    private final int jobs;
    private final int pinned;
    private final SplittableRandom random;
    private final double meanSetup;

    /** By family: families to follow it, each as often as it is to be drawn. */
    private final int[][] followers;

    /** By family. */
    private final int[][] members;

    private BlockAnnealing(Schedule start, int pinned, long seed) {
        this.pinned = pinned;
        LineStep step = LineStep.of(start.instance());
        jobs = step.jobs;
        random = new SplittableRandom(seed);
        long[][] setups = new long[step.families + 1][step.families];
        for (int from = 0; from <= step.families; from++) {
            int before = from;
            Arrays.setAll(
                    setups[from],
                    to -> IntStream.range(0, step.machines)
                                    .mapToLong(machine -> step.setup(before, to, machine))
                                    .sum()
                            / step.machines);
        }
        meanSetup = Math.max(
                1,
                Arrays.stream(setups, 0, step.families)
                        .flatMapToLong(Arrays::stream)
                        .average()
                        .orElseThrow());
        members = new int[step.families][];
        Arrays.setAll(
                members,
                family -> IntStream.range(0, jobs)
                        .filter(job -> step.family[job] == family)
                        .toArray());
        followers = new int[setups.length][];
        Arrays.setAll(followers, from -> followersOf(from, setups[from]));
        trades = new BlockTrades(start.instance(), setups);
        trades.reset(start.order());
    }

    private int[] followersOf(int from, long[] setups) {
        int[] others = IntStream.range(0, setups.length)
                .map(to -> Math.max(0, members[to].length - (to == from ? 1 : 0)))
                .toArray();
        long least = IntStream.range(0, setups.length)
                .filter(to -> others[to] > 0)
                .mapToLong(to -> setups[to])
                .min()
                .orElseThrow();
        return inProportion(
                IntStream.range(0, setups.length)
                        .mapToDouble(to -> others[to] == 0
                                ? 0
                                : others[to] * StrictMath.exp((double) (least - setups[to]) / (NEAR * meanSetup)))
                        .toArray(),
                DRAWS);
    }

    /** So many of the shares' numbers, each about as often as its share says. */
    private int[] inProportion(double[] shares, int count) {
        double gap = Arrays.stream(shares).sum() / count;
        int[] drawn = new int[count];
        double ahead = shares[0] - gap * random.nextDouble(0.01, 0.99);
        for (int at = 0, number = 0; at < count; at++, ahead -= gap) {
            while (ahead <= 0) {
                ahead += shares[++number];
            }
            drawn[at] = number;
        }
        return drawn;
    }

    /** For about so many estimated nanoseconds. The first jobs stay, and must break no rule. */
    public static void improve(
            Schedule start, int pinned, long seed, long work, BooleanSupplier stop, Consumer<Schedule> onImprovement) {
        if (start.instance().jobCount() - pinned >= 2) {
            new BlockAnnealing(Dispatch.mended(start), pinned, seed).cool(start, work, stop, onImprovement);
        }
    }

    private void cool(Schedule start, long work, BooleanSupplier stop, Consumer<Schedule> onImprovement) {
        LineStep step = trades.step;
        double weight = Math.max(
                (double) trades.weightFrom(0) / 2,
                Arrays.stream(step.weight).average().orElseThrow());
        double idle =
                step.machines == 1 ? 0 : Arrays.stream(step.time).average().orElseThrow();
        double hottest = HOT * (meanSetup + idle) * weight;
        int size = (int) Math.max(1, Math.min(MOST_ORDERS, (double) work / (WORK_A_TRIPLE * jobs * jobs * jobs)));
        List<int[]> orders = Collections.nCopies(size, trades.order.clone());
        long best = start.cost();
        long nextPoll = 0;
        for (int stage = 0; stage < STAGES && best > 0; stage++) {
            double temperature = hottest * StrictMath.pow(COOLING, -(double) stage / STAGES);
            int[][] cooled = new int[size][];
            long[] costs = new long[size];
            for (int one = 0; one < size; one++) {
                trades.reset(orders.get(one));
                long until = work / STAGES / size * ((long) stage * size + one + 1);
                while (trades.work < until) {
                    if (trades.work >= nextPoll) {
                        nextPoll = trades.work + Budget.WORK_BETWEEN_POLLS;
                        if (stop.getAsBoolean()) {
                            return;
                        }
                    }
                    if (tryTrade(temperature) && trades.cost() < best) {
                        best = trades.cost();
                        onImprovement.accept(Schedule.of(start.instance(), trades.order));
                    }
                }
                cooled[one] = trades.order.clone();
                costs[one] = trades.cost();
            }
            long least = Arrays.stream(costs).min().orElseThrow();
            double pressure = (StrictMath.pow(COOLING, 1.0 / STAGES) - 1) / temperature;
            double[] shares = Arrays.stream(costs)
                    .mapToDouble(cost -> StrictMath.exp((double) (least - cost) * pressure))
                    .toArray();
            orders = Arrays.stream(inProportion(shares, size))
                    .mapToObj(one -> cooled[one])
                    .toList();
        }
    }

    /** The order is cut before some positions, or at its end. */
    private boolean tryTrade(double temperature) {
        trades.work += 70;
        long bits = random.nextLong();
        int first = anyCut();
        int second = (bits & 15) < ANYWHERE ? anyCut() : cutToFollow(first);
        if (second < pinned || second == first) {
            return false;
        }
        int low = Math.min(first, second);
        int high = Math.max(first, second);
        if (((bits >> 4) & 15) < APART) {
            int lowEnd = low + 1 + Long.numberOfTrailingZeros((bits >> 8) | 64);
            int highEnd = high + 1 + Long.numberOfTrailingZeros((bits >> 16) | 64);
            return lowEnd < high && highEnd <= jobs && trades.trade(low, lowEnd, high, highEnd, allowed(temperature));
        }
        // Going round the order, the cuts must come in turn. Then the job at the second follows the one before the
        // first.
        int block = 1 + (int) (((bits >> 8) & 15) * ((bits >> 12) & 15) / 24);
        int third = ((bits >> 16) & 1) == 0
                ? cutToFollow(second)
                : ((bits >> 17) & 1) == 0 ? second + block : first - block;
        if (third < pinned
                || third > jobs
                || third == first
                || third == second
                || (first < second) == (low < third && third < high)) {
            return false;
        }
        int middle = Math.max(low, Math.min(high, third));
        return trades.trade(Math.min(low, third), middle, middle, Math.max(high, third), allowed(temperature));
    }

    private long allowed(double temperature) {
        return (long) (temperature * random.nextExponential());
    }

    private int anyCut() {
        return pinned + below(jobs + 1 - pinned, random.nextInt());
    }

    /** Before a job with a short set-up after the one before this cut. */
    private int cutToFollow(int cut) {
        long bits = random.nextLong();
        int[] family = members[followers[trades.familyBefore(cut)][below(DRAWS, (int) (bits >>> Integer.SIZE))]];
        return trades.positionOf(family[below(family.length, (int) bits)]);
    }

    private static int below(int count, int bits) {
        return (int) ((Integer.toUnsignedLong(bits) * count) >>> Integer.SIZE);
    }
}
