/** Submits a study's units to Slurm, through Slurm's own commands. Internal. */
@org.jspecify.annotations.NullMarked
package org.flowproof.study.cluster;
