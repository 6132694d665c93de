/**
 * What every page shares: the offline document, tables that export themselves, and the Gantt chart.
 */
@NullMarked
package org.flowproof.report.page;

import org.jspecify.annotations.NullMarked;
