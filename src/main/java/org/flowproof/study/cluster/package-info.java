/**
 * Submits a study's units to Slurm, through Slurm's own commands. Internal.
 */
@NullMarked
package org.flowproof.study.cluster;

import org.jspecify.annotations.NullMarked;
