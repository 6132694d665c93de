/**
 * Runs a plain Timefold benchmark config, with no study around it, and leaves a report that opens offline.
 */
@NullMarked
package org.flowproof.report.benchmark;

import org.jspecify.annotations.NullMarked;
