/** What any engine needs: flat arrays, threads, the memory budget, the incumbent, the stop check and kernels. */
@org.jspecify.annotations.NullMarked
package org.flowproof.exact.engine.shared;
