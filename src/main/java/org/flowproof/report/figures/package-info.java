/** Turns a study's records into statistics. It reads an instance at a time, and keeps a few numbers of each run. */
@org.jspecify.annotations.NullMarked
package org.flowproof.report.figures;
