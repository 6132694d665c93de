/** The layers of job sets with their bounds on the remaining jobs, and the passes that fill and shrink them. */
@org.jspecify.annotations.NullMarked
package org.flowproof.exact.engine.tardiness.lattice;
