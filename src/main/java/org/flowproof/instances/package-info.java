/**
 * Reads, writes and generates instances. {@link org.flowproof.instances.InstanceReader} is the one way in for files. The packages beneath this one are its parts, and are not API.
 */
@NullMarked
package org.flowproof.instances;

import org.jspecify.annotations.NullMarked;
