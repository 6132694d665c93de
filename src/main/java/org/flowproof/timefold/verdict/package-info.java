/** Judges one schedule against the optimum, for the {@code check} command and for other projects' AssertJ tests. */
@org.jspecify.annotations.NullMarked
package org.flowproof.timefold.verdict;
