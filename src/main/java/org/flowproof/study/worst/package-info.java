/** Searches for small instances on which a method is furthest from the proved optimum. Internal. */
@org.jspecify.annotations.NullMarked
package org.flowproof.study.worst;
