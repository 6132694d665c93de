/** The depth-first search that proves bounds, and how it is shared between threads and parts. */
@org.jspecify.annotations.NullMarked
package org.flowproof.exact.engine.makespan.tree;
