/** Lower bounds on the jobs that run first and on the whole instance, and the coarse shop that they use. */
@org.jspecify.annotations.NullMarked
package org.flowproof.exact.engine.tardiness.bound;
