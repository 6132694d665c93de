package org.flowproof.exact.engine.shared;

/** A time by which some jobs have ended in any order. Each operation on a critical path is the path's first of a job or its first on a machine. */
public final class PathBound {
    private final long[] longestOn;
    private long path;
    private long all;
    private long lastRelease;

    public PathBound(int machines) {
        longestOn = new long[machines];
    }

    /** Adds a job whose times are at {@code times[at..]}. */
    public void add(long[] times, int at, long release) {
        long longest = 0;
        for (int machine = 0; machine < longestOn.length; machine++) {
            long time = times[at + machine];
            longest = Math.max(longest, time);
            path += Math.max(0, time - longestOn[machine]);
            longestOn[machine] = Math.max(longestOn[machine], time);
            all += time;
        }
        path += longest;
        lastRelease = Math.max(lastRelease, release);
    }

    public long value() {
        return lastRelease + Math.min(path, all);
    }
}
