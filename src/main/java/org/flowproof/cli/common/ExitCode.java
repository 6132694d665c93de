package org.flowproof.cli.common;

/** The exit codes that scripts rely on. */
public final class ExitCode {
    /** Also after a time limit, which is not an error. */
    public static final int DONE = 0;

    public static final int GATE_FAILED = 1;
    public static final int BAD_INPUT = 2;
    public static final int INTERNAL_FAULT = 3;

    private ExitCode() {}
}
