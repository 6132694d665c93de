package org.flowproof.exact.engine.tardiness.bound;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Climbs a smooth concave function of numbers that may not be negative, by quasi-Newton steps (L-BFGS). A number that is 0 and
 * would fall stays out of a step.
 *
 * <p>The numbers come in rows, along which a slow change bends the function far less than a quick one. So a step follows a
 * blurred gradient. With the plain one, the prices of a long stretch of time would take thousands of steps to rise together.
 */
final class BoundedAscent {
    interface Hill {
        /** Returns the height, and writes the gradient. */
        double at(double[] point, double[] gradient);
    }

    private static final int REMEMBERED = 12;
    private static final int MOST_TRIES = 6;
    private static final double SHORTENING = 0.3;

    /** A step, and by how much the gradient fell along it. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Lesson(double[] moved, double[] fell, double bend) {}

    /** The newest first. */
    private final Deque<Lesson> lessons = new ArrayDeque<>();

    private final int rowLength;
    private static final double WIDER = 6;
    private double[] point;
    private double[] gradient;
    private double height;

    /** The length of a step for each unit of gradient, where the lessons say nothing. */
    private double pace;

    BoundedAscent(double[] start, int rowLength, double firstPace) {
        this.rowLength = rowLength;
        point = start;
        gradient = new double[start.length];
        pace = firstPace;
    }

    static long bytes(long size) {
        return Double.BYTES * (2 * REMEMBERED + 8) * size;
    }

    /** Roughly the nanoseconds that a step takes beside its look at the hill. */
    static long stepWork(long size) {
        return (3 * REMEMBERED + 10) * size;
    }

    /** The highest so far. */
    double[] point() {
        return point;
    }

    /** Looks at the hill about so many times. It may differ a little from that of the last call. */
    void climb(Hill hill, long looks) {
        height = hill.at(point, gradient);
        for (long left = looks - 1; left > 0; ) {
            left -= stepAlong(direction(), hill);
        }
    }

    private double[] direction() {
        double[] direction = gradient.clone();
        holdAtZero(direction);
        double[] shares = new double[lessons.size()];
        int rank = 0;
        for (Lesson lesson : lessons) {
            shares[rank] = dot(lesson.moved, direction) / lesson.bend;
            add(direction, -shares[rank++], lesson.fell);
        }
        holdAtZero(direction);
        direction = blurred(direction, pace);
        for (Lesson lesson : (Iterable<Lesson>) lessons::descendingIterator) {
            add(direction, shares[--rank] - dot(lesson.fell, direction) / lesson.bend, lesson.moved);
        }
        holdAtZero(direction);
        return direction;
    }

    /** Adds ever wider means, each with more weight than the last. */
    private double[] blurred(double[] change, double factor) {
        double[] blurred = new double[change.length];
        add(blurred, factor, change);
        double weight = factor;
        for (int reach = 4; reach < 2 * rowLength; reach *= 4) {
            weight *= WIDER;
            for (int row = 0; row < change.length; row += rowLength) {
                addMeans(blurred, weight / (2 * reach), change, row, 1 - 1.0 / reach);
            }
        }
        return blurred;
    }

    private void addMeans(double[] sum, double factor, double[] change, int row, double kept) {
        double fromLeft = 0;
        double fromRight = 0;
        for (int left = row, right = row + rowLength - 1; right >= row; left++, right--) {
            fromLeft = kept * fromLeft + change[left];
            fromRight = kept * fromRight + change[right];
            sum[left] += factor * fromLeft;
            sum[right] += factor * fromRight;
        }
    }

    private void holdAtZero(double[] change) {
        for (int i = 0; i < change.length; i++) {
            change[i] = point[i] > 0 || gradient[i] > 0 ? change[i] : 0;
        }
    }

    /** Shortens the step until it leads upwards, and returns the number of tries. */
    private int stepAlong(double[] direction, Hill hill) {
        double[] next = new double[point.length];
        double[] nextGradient = new double[point.length];
        double length = 1;
        for (int tries = 1; tries <= MOST_TRIES; tries++, length *= SHORTENING) {
            for (int i = 0; i < next.length; i++) {
                double moved = point[i] + length * direction[i];
                next[i] = moved > 0 ? moved : 0;
            }
            double nextHeight = hill.at(next, nextGradient);
            if (nextHeight > height) {
                moveTo(next, nextGradient);
                height = nextHeight;
                return tries;
            }
        }
        pace *= lessons.isEmpty() ? length : 1;
        lessons.clear();
        return MOST_TRIES;
    }

    private void moveTo(double[] next, double[] nextGradient) {
        double[] moved = next.clone();
        double[] fell = gradient.clone();
        add(moved, -1, point);
        add(fell, -1, nextGradient);
        holdAtZero(fell);
        double bend = dot(moved, fell);
        if (bend > 1e-6 * Math.abs(dot(moved, gradient))) {
            lessons.addFirst(new Lesson(moved, fell, bend));
            pace = bend / dot(fell, blurred(fell, 1));
        } else {
            pace *= 4;
        }
        if (lessons.size() > REMEMBERED) {
            lessons.removeLast();
        }
        point = next;
        gradient = nextGradient;
    }

    /** Four sums side by side, since one would wait for each addition. */
    private static double dot(double[] one, double[] other) {
        double[] sums = new double[4];
        for (int i = 0; i < one.length; i++) {
            sums[i & 3] += one[i] * other[i];
        }
        return Arrays.stream(sums).sum();
    }

    private static void add(double[] sum, double factor, double[] addend) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * addend[i];
        }
    }
}
