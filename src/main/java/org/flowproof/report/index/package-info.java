/** Lays the figures out as index.html. */
@org.jspecify.annotations.NullMarked
package org.flowproof.report.index;
