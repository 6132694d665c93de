/** The exact phase on the public API of Timefold Solver 2. */
@org.jspecify.annotations.NullMarked
package org.flowproof.timefold2;
