/**
 * The plain-text layouts of the flow shop literature, told apart by their shape. Not API.
 */
@NullMarked
package org.flowproof.instances.layout;

import org.jspecify.annotations.NullMarked;
