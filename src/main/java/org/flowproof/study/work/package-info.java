/** Does a study's units of work: proofs and runs. Internal. */
@org.jspecify.annotations.NullMarked
package org.flowproof.study.work;
