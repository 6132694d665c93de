/**
 * CSV files and workbooks as streams of rows, before any column has a meaning. Not API.
 */
@NullMarked
package org.flowproof.instances.sheet;

import org.jspecify.annotations.NullMarked;
