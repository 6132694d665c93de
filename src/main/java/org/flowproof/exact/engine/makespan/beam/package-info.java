/** The beam search that finds schedules. No bound depends on it. */
@org.jspecify.annotations.NullMarked
package org.flowproof.exact.engine.makespan.beam;
