/** What every page shares: the offline document, tables that export themselves, and the Gantt chart. */
@org.jspecify.annotations.NullMarked
package org.flowproof.report.page;
