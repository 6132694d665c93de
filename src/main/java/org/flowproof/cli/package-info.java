/**
 * The command line. A command reads its arguments, calls the packages below and prints.
 */
@NullMarked
package org.flowproof.cli;

import org.jspecify.annotations.NullMarked;
