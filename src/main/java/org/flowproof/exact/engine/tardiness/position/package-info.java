/** The positional bound, which keeps one order of the jobs across all machines. */
@org.jspecify.annotations.NullMarked
package org.flowproof.exact.engine.tardiness.position;
