/** The commands that run methods many times: {@code compare}, {@code study} and {@code worst-case}. */
@org.jspecify.annotations.NullMarked
package org.flowproof.cli.study;
