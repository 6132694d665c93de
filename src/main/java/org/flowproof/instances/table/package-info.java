/**
 * Finds the table in a sheet, gives each column its role, and reads the jobs. Not API.
 */
@NullMarked
package org.flowproof.instances.table;

import org.jspecify.annotations.NullMarked;
