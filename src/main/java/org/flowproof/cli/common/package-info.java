/** What several commands share: input flags, converters, exit codes and Ctrl-C. */
@org.jspecify.annotations.NullMarked
package org.flowproof.cli.common;
