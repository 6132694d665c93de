/** The commands for one instance at a time: {@code solve} and {@code check}. */
@org.jspecify.annotations.NullMarked
package org.flowproof.cli.solve;
