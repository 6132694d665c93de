/** The problem: an immutable instance, and the schedule whose plain evaluation checks every result. */
@org.jspecify.annotations.NullMarked
package org.flowproof.shop;
