/** CSV files and workbooks as streams of rows, before any column has a meaning. Not API. */
@org.jspecify.annotations.NullMarked
package org.flowproof.instances.sheet;
