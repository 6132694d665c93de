/** Ends a proof early where few jobs are late, from the narrowest layer of the lattice. */
@org.jspecify.annotations.NullMarked
package org.flowproof.exact.engine.tardiness.waist;
