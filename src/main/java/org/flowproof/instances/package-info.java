/** Reads, writes and generates instances. {@code InstanceReader} is the one way in for files. */
@org.jspecify.annotations.NullMarked
package org.flowproof.instances;
