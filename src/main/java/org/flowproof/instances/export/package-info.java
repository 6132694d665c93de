/** A schedule as rows of cells, and as a workbook. Not API. */
@org.jspecify.annotations.NullMarked
package org.flowproof.instances.export;
