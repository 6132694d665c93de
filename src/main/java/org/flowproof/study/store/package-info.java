/** The files of a study folder and of the optimum cache. Internal: the formats are stable, these classes are not. */
@org.jspecify.annotations.NullMarked
package org.flowproof.study.store;
