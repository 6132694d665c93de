package org.flowproof.exact.engine;

/** Picks the kernels for a chunk of work. */
interface KernelChoice {
    /** {@code work} is the chunk's estimated nanoseconds. */
    Kernels choose(long work);
}
