/** Steers the engine for makespan, which shares its work out between schedules, the bound and the proof. */
@org.jspecify.annotations.NullMarked
package org.flowproof.exact.engine.makespan;
