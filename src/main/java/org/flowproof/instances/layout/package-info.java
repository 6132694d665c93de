/** The plain-text layouts of the flow shop literature, told apart by their shape. Not API. */
@org.jspecify.annotations.NullMarked
package org.flowproof.instances.layout;
