package org.flowproof.exact.engine.shared;

/** Picks, for a chunk of work, the scalar or the vector version of an engine's innermost loops. */
@FunctionalInterface
public interface KernelChoice<K> {
    /** {@code work} is the chunk's estimated nanoseconds. */
    K choose(long work);
}
