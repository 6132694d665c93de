/** The entry point and the commands of no group. A command reads its arguments, calls the rest and prints. */
@org.jspecify.annotations.NullMarked
package org.flowproof.cli;
