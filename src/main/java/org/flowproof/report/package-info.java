/**
 * Turns a study's records into statistics, and those into index.html, results.csv and a table for the terminal.
 * Records are read once, an instance at a time, and only a few numbers are kept of each run.
 */
@NullMarked
package org.flowproof.report;

import org.jspecify.annotations.NullMarked;
