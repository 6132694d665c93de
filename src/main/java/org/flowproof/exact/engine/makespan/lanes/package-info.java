/** Bounds all children of a node at once: in lanes of shorts, in lanes of ints, or one by one in longs. */
@org.jspecify.annotations.NullMarked
package org.flowproof.exact.engine.makespan.lanes;
