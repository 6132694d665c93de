/** The beam search for objectives that are sums, and the prices by which it ranks partial schedules. */
@org.jspecify.annotations.NullMarked
package org.flowproof.exact.engine.tardiness.beam;
