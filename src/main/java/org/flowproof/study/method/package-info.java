/**
 * Runs one method once: on Timefold's benchmarker, as an outside program, or from a table. Internal.
 */
@NullMarked
package org.flowproof.study.method;

import org.jspecify.annotations.NullMarked;
