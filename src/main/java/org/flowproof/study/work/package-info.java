/**
 * Does a study's units of work: proofs and runs. Internal.
 */
@NullMarked
package org.flowproof.study.work;

import org.jspecify.annotations.NullMarked;
