/** Timefold's own benchmark report, of a config or rebuilt from a study. It needs Timefold's internal classes. */
@org.jspecify.annotations.NullMarked
package org.flowproof.report.timefold;
