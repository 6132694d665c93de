/** Parts of the space of schedules: how they are queued, dealt out to a split proof, and saved in a checkpoint. */
@org.jspecify.annotations.NullMarked
package org.flowproof.exact.engine.tardiness.region;
