/**
 * Repeats the experiments of Agapeevich and Fazylov (2012) on fresh instances, tests their rule for choosing a
 * direction, and judges each of their claims from the measurements.
 */
@NullMarked
package org.flowproof.reproduce;

import org.jspecify.annotations.NullMarked;
