/** What a node of the two-ended search is, and its exact bounds. */
@org.jspecify.annotations.NullMarked
package org.flowproof.exact.engine.makespan.node;
