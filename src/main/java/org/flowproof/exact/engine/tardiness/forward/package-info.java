/** The search of real partial schedules, forwards through a lattice. */
@org.jspecify.annotations.NullMarked
package org.flowproof.exact.engine.tardiness.forward;
