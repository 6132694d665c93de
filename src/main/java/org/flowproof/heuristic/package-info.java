/** Constructive rules and iterated greedy, free of any solver framework. {@code docs/heuristics.md} describes them. */
@org.jspecify.annotations.NullMarked
package org.flowproof.heuristic;
