/** Finds the table in a sheet, gives each column its role, and reads the jobs. Not API. */
@org.jspecify.annotations.NullMarked
package org.flowproof.instances.table;
