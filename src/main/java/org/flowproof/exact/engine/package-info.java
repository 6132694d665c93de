/**
 * The tuned exact engine. {@code docs/engine.md} explains the algorithm.
 */
@NullMarked
package org.flowproof.exact.engine;

import org.jspecify.annotations.NullMarked;
