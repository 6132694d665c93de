/** The commands that write instances: {@code generate} and {@code convert}. */
@org.jspecify.annotations.NullMarked
package org.flowproof.cli.instances;
