/**
 * Judges one schedule against the optimum, for the {@code check} command and for other projects' AssertJ tests.
 */
@NullMarked
package org.flowproof.timefold.verdict;

import org.jspecify.annotations.NullMarked;
