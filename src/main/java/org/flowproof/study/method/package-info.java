/** Runs one method once: as a Timefold solver, as an outside program, or from a table. */
@org.jspecify.annotations.NullMarked
package org.flowproof.study.method;
