package org.flowproof.exact;

/** Why a method stopped. */
public enum StopReason {
    /** The lower bound met the best schedule. */
    PROVED("proved"),
    TIME_LIMIT("time-limit"),
    /** The caller asked for it: Ctrl-C, a stop button, or any termination of Timefold, which does not say why. */
    INTERRUPTED("interrupted"),
    /** The memory budget cannot hold even the smallest search of this instance. */
    MEMORY_LIMIT("memory-limit");

    private final String label;

    StopReason(String label) {
        this.label = label;
    }

    /** The word that outputs use. */
    public String label() {
        return label;
    }
}
