/**
 * The contract of an exact method: its options, its progress and its outcome. The methods are in subpackages.
 */
@NullMarked
package org.flowproof.exact;

import org.jspecify.annotations.NullMarked;
