/**
 * The problem: an immutable instance, and the schedule whose plain evaluation checks every result.
 */
@NullMarked
package org.flowproof.shop;

import org.jspecify.annotations.NullMarked;
