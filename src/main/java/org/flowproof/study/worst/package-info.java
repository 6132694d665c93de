/**
 * Searches for small instances on which a method is furthest from the proved optimum. Internal.
 */
@NullMarked
package org.flowproof.study.worst;

import org.jspecify.annotations.NullMarked;
