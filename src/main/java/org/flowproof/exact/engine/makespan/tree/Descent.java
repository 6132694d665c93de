package org.flowproof.exact.engine.makespan.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.flowproof.exact.engine.makespan.lanes.ChildLanes;
import org.flowproof.exact.engine.makespan.node.ReleaseBound;
import org.flowproof.exact.engine.makespan.node.TwoEndedShop;
import org.flowproof.exact.engine.shared.RoughExp;
import org.flowproof.shop.Schedule;

/**
 * One thread's place in the tree: a path of nodes below a {@link Subtree}, each with the children that it has left.
 *
 * <p>A node bounds its children at both ends and branches at the end that promises the smaller tree. Either end's
 * children hold all of its schedules. While the free jobs fill more than a block, they are kept in the first lanes.
 */
final class Descent {
    private static final int BLOCK = ChildLanes.BLOCK;
    private static final int FRONT = TwoEndedShop.FRONT;
    private static final int BACK = TwoEndedShop.BACK;

    /** Up to this many children at an end, they are weighed and not just counted. */
    private static final int MOST_WEIGHED = 32;

    /** With no more free jobs than this, weighing costs more than it saves. */
    private static final int FEW_FREE = 16;

    /** How fast a child's tree shrinks with the slack that it uses up. */
    private static final double SHRINKING = 0.4;

    final ChildLanes lanes;
    private final TwoEndedShop shop;
    private final ReleaseBound releases;
    private final boolean[] isFree;
    private final IntPredicate freeTest;

    /** The lanes that fit, by end and then block. */
    private final int[][] masks;

    /** For each depth: its end, the lanes of its untried children as a mask for each block, and the lane it is in. */
    private final int[] endAt;

    private final int[] untried;
    private final int[] laneAt;
    private final int[] moves;
    private final int blocks;

    /** A row for each depth, which only release dates need. */
    private final long[] rows;

    private final long[] emptyRow;
    private final double[] perSlack;
    private long limit;
    private int fixedAbove;
    private int depth;
    private int free;
    private int liveInFirstBlock;

    /** Nodes that were branched, and their estimated nanoseconds. */
    long nodes;

    long work;

    Descent(TwoEndedShop shop, ReleaseBound releases, ChildLanes lanes) {
        this.shop = shop;
        this.releases = releases;
        this.lanes = lanes;
        boolean[] flags = new boolean[shop.jobs];
        isFree = flags;
        freeTest = job -> flags[job];
        blocks = ChildLanes.blocks(shop.jobs);
        masks = new int[2][blocks];
        endAt = new int[shop.jobs + 1];
        untried = new int[(shop.jobs + 1) * blocks];
        laneAt = new int[shop.jobs];
        moves = new int[shop.jobs];
        rows = new long[(shop.hasReleases ? shop.jobs + 1 : 1) * shop.rowLength()];
        emptyRow = shop.emptyRow();
        perSlack = new double[shop.machines];
    }

    /** Beside its lanes. */
    static long bytes(TwoEndedShop shop) {
        return (shop.jobs + 1L)
                * (Integer.BYTES * (ChildLanes.blocks(shop.jobs) + 8L)
                        + (shop.hasReleases ? Long.BYTES * 3L * shop.machines : 0));
    }

    /** The estimated nanoseconds to branch a node. */
    static long nodeWork(TwoEndedShop shop, int free) {
        return 50 + (shop.hasReleases ? 2L * free + 4 : 3L * ChildLanes.blocks(free)) * shop.machines;
    }

    /** Goes to the subtree's node and branches it. Returns false if its own bound reaches the limit. */
    boolean open(Subtree subtree, long newLimit) {
        limit = newLimit;
        int[] path = subtree.path();
        System.arraycopy(emptyRow, 0, rows, 0, emptyRow.length);
        System.arraycopy(path, 0, moves, 0, path.length);
        Arrays.fill(isFree, true);
        long bound = shop.bound(rows, 0);
        for (int move : path) {
            bound = Math.max(bound, shop.place(move, rows, 0));
            isFree[TwoEndedShop.jobOf(move)] = false;
        }
        work += 2L * shop.jobs * shop.machines;
        if (Math.max(bound, releases.of(rows, 0, isFree)) >= limit) {
            return false;
        }
        fixedAbove = path.length;
        depth = 0;
        free = 0;
        for (int job = 0; job < shop.jobs; job++) {
            if (isFree[job]) {
                lanes.jobAt[free++] = job;
            }
        }
        liveInFirstBlock = (1 << Math.min(free, BLOCK)) - 1;
        lanes.open(rows, limit, free);
        if (subtree.choices().length == 0) {
            branch();
        } else {
            branchOn(subtree.choices());
        }
        return true;
    }

    int depth() {
        return depth;
    }

    boolean isLeaf() {
        return free == 0;
    }

    Schedule schedule() {
        return shop.schedule(moves);
    }

    /** Finds the children of the node. */
    private void branch() {
        nodes++;
        int used = ChildLanes.blocks(free);
        work += nodeWork(shop, free);
        // The end that has just moved is the likelier to have no child left.
        int first = depth == 0 ? FRONT : endAt[depth - 1];
        int count = fit(first, used);
        int otherCount = count == 0 ? 0 : fit(1 - first, used);
        int end = count == 0 || (otherCount > 0 && promisesLess(first, count, otherCount, used)) ? first : 1 - first;
        endAt[depth] = end;
        for (int block = 0; block < used; block++) {
            untried[depth * blocks + block] = masks[end][block];
        }
    }

    private void branchOn(int[] choices) {
        int end = TwoEndedShop.endOf(choices[0]);
        int used = ChildLanes.blocks(free);
        fit(end, used);
        endAt[0] = end;
        Arrays.fill(untried, 0, used, 0);
        for (int choice : choices) {
            int lane = Arrays.binarySearch(lanes.jobAt, 0, free, TwoEndedShop.jobOf(choice));
            untried[lane / BLOCK] |= masks[end][lane / BLOCK] & (1 << (lane % BLOCK));
        }
    }

    private int fit(int end, int used) {
        int count = 0;
        for (int block = 0; block < used; block++) {
            int live = block == 0 ? liveInFirstBlock : (1 << Math.min(BLOCK, free - block * BLOCK)) - 1;
            int mask = lanes.fitting(depth, end, block, live);
            masks[end][block] = shop.hasTwins || shop.hasReleases ? screen(end, block, mask) : mask;
            count += Integer.bitCount(masks[end][block]);
        }
        return count;
    }

    /** Drops what the lanes do not see: a job that passes its twin, or that ends too late after its release date. */
    private int screen(int end, int block, int mask) {
        int kept = mask;
        for (int left = mask; left != 0; left &= left - 1) {
            int move = TwoEndedShop.move(lanes.jobAt[block * BLOCK + Integer.numberOfTrailingZeros(left)], end);
            if (shop.passesTwin(move, freeTest) || (shop.hasReleases && end == BACK && placeInRow(move) >= limit)) {
                kept ^= Integer.lowestOneBit(left);
            }
        }
        return kept;
    }

    private long placeInRow(int move) {
        int length = shop.rowLength();
        System.arraycopy(rows, depth * length, rows, (depth + 1) * length, length);
        return shop.place(move, rows, (depth + 1) * length);
    }

    /** Near the root a wrong choice is dear, so it weighs. Else fewer children win, and then those with less slack. */
    private boolean promisesLess(int end, int count, int otherCount, int used) {
        if (free > FEW_FREE && Math.max(count, otherCount) <= MOST_WEIGHED) {
            work += 2L * (count + otherCount + 2) * shop.machines;
            for (int machine = 0; machine < shop.machines; machine++) {
                perSlack[machine] = 1 / (double) lanes.slack(depth, machine);
            }
            return weight(end, used) <= weight(1 - end, used);
        }
        return count == otherCount ? slackLeft(end, used) <= slackLeft(1 - end, used) : count < otherCount;
    }

    /** A child's tree shrinks about exponentially with the shares of the machines' slacks that it uses up. */
    private double weight(int end, int used) {
        double weight = 0;
        for (int block = 0; block < used; block++) {
            for (int left = masks[end][block]; left != 0; left &= left - 1) {
                lanes.descend(depth, end, block * BLOCK + Integer.numberOfTrailingZeros(left));
                double spent = shop.machines;
                for (int machine = 0; machine < shop.machines; machine++) {
                    spent -= (double) lanes.slack(depth + 1, machine) * perSlack[machine];
                }
                weight += RoughExp.of(-SHRINKING * spent);
            }
        }
        return weight;
    }

    private double slackLeft(int end, int used) {
        double sum = 0;
        for (int block = 0; block < used; block++) {
            for (int left = masks[end][block]; left != 0; left &= left - 1) {
                sum += (double) lanes.leastSlack(end, block * BLOCK + Integer.numberOfTrailingZeros(left));
            }
        }
        return sum;
    }

    int untriedCount() {
        int count = 0;
        for (int block = ChildLanes.blocks(free) - 1; block >= 0; block--) {
            count += Integer.bitCount(untried[depth * blocks + block]);
        }
        return count;
    }

    /** Takes one of the node's untried children off its list, and returns its lane, or -1 if none is left. */
    int nextLane() {
        for (int block = 0; block * BLOCK < free; block++) {
            int left = untried[depth * blocks + block];
            if (left != 0) {
                untried[depth * blocks + block] = left & (left - 1);
                return block * BLOCK + Integer.numberOfTrailingZeros(left);
            }
        }
        return -1;
    }

    /** Goes to a child, and branches it. */
    void down(int lane) {
        int job = lanes.jobAt[lane];
        int move = TwoEndedShop.move(job, endAt[depth]);
        moves[fixedAbove + depth] = move;
        laneAt[depth] = lane;
        isFree[job] = false;
        lanes.descend(depth, endAt[depth], lane);
        boolean tooLate = shop.hasReleases
                && Math.max(placeInRow(move), releases.of(rows, (depth + 1) * shop.rowLength(), isFree)) >= limit;
        if (free-- > BLOCK) {
            lanes.swap(lane, free);
        } else {
            liveInFirstBlock ^= 1 << lane;
        }
        depth++;
        if (tooLate) {
            Arrays.fill(untried, depth * blocks, (depth + 1) * blocks, 0);
        } else {
            branch();
        }
    }

    void up() {
        int lane = laneAt[--depth];
        if (++free > BLOCK) {
            lanes.swap(lane, free - 1);
        } else {
            liveInFirstBlock ^= 1 << lane;
        }
        isFree[lanes.jobAt[lane]] = true;
    }

    /** Gives up the path, and returns its untried children, deepest first. */
    List<Subtree> leave() {
        List<Subtree> left = new ArrayList<>();
        while (true) {
            int[] choices = new int[untriedCount()];
            Arrays.setAll(choices, unused -> TwoEndedShop.move(lanes.jobAt[nextLane()], endAt[depth]));
            if (choices.length > 0) {
                left.add(new Subtree(Arrays.copyOf(moves, fixedAbove + depth), choices));
            }
            if (depth == 0) {
                return left;
            }
            up();
        }
    }
}
