/** The values that a study is made of: methods, limits, runs, proofs and references. They read and run nothing. */
@org.jspecify.annotations.NullMarked
package org.flowproof.study.model;
