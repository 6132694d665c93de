package org.flowproof.shop;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One job: its time on each machine, when it may start, when it is due, and what a unit of lateness costs. */
public final class Job {
    private final String name;
    private final long[] times;
    private final long due;
    private final long weight;
    private final long release;

    /** All numbers are in the instance's integers, and only the due date may be negative. The times are copied. */
    public Job(String name, long[] times, long due, long weight, long release) {
        this.name = name;
        this.times = times.clone();
        this.due = due;
        this.weight = weight;
        this.release = release;
        if (name.isBlank()) {
            throw new BadInputException("a job has no name");
        }
        if (times.length == 0) {
            throw new BadInputException("job " + name + " has no processing time");
        }
        for (long time : this.times) {
            requireNotNegative(time, "processing time");
        }
        requireNotNegative(weight, "weight");
        requireNotNegative(release, "release date");
    }

    private void requireNotNegative(long value, String what) {
        if (value < 0) {
            throw new BadInputException("job " + name + " has a negative " + what + ": " + value);
        }
    }

    /** What sequences call it. No other job of an instance has the same. */
    public String name() {
        return name;
    }

    /** How many processing times it has. */
    public int machines() {
        return times.length;
    }

    /** Its processing time on this machine, which counts from 0. */
    public long time(int machine) {
        return times[machine];
    }

    /** A copy of the times, in machine order. */
    public long[] times() {
        return times.clone();
    }

    /** It is late if it leaves the last machine after this time. */
    public long due() {
        return due;
    }

    /** What each unit of its tardiness costs. */
    public long weight() {
        return weight;
    }

    /** The earliest start on the first machine. */
    public long release() {
        return release;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Job job
                && name.equals(job.name)
                && Arrays.equals(times, job.times)
                && due == job.due
                && weight == job.weight
                && release == job.release;
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, Arrays.hashCode(times), due, weight, release);
    }

    @Override
    public String toString() {
        return name + Arrays.toString(times) + " due " + due + " weight " + weight + " release " + release;
    }
}
