/** The lattice engine's two innermost loops, scalar and vector, and the scale of the rows that they work on. */
@org.jspecify.annotations.NullMarked
package org.flowproof.exact.engine.tardiness.kernel;
