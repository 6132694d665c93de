package org.flowproof.timefold.run;

import java.time.Duration;

/**
 * A point on a run's convergence curve.
 *
 * @param elapsed time since solving began
 * @param cost of the best schedule from then on
 */
public record Improvement(Duration elapsed, long cost) {}
