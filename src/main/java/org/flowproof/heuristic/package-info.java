/**
 * Constructive rules and iterated greedy, free of any solver framework. {@code docs/heuristics.md} describes them.
 */
@NullMarked
package org.flowproof.heuristic;

import org.jspecify.annotations.NullMarked;
