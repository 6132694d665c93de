/** The contract of an exact method: its options, its progress and its outcome. The methods are in subpackages. */
@org.jspecify.annotations.NullMarked
package org.flowproof.exact;
