package org.flowproof.cli;

/** The exit codes that scripts rely on. */
final class ExitCode {
    /** Also after a time limit, which is not an error. */
    static final int DONE = 0;

    static final int GATE_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int INTERNAL_FAULT = 3;

    private ExitCode() {}
}
