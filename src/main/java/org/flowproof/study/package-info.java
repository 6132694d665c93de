/** Comparisons: a plan, the work that fills its folder, and the view of that folder that reports are built from. */
@org.jspecify.annotations.NullMarked
package org.flowproof.study;
