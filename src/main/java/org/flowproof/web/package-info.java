/** The web server: which requests it lets in, and how it reports errors. The routes are in {@code api}. */
@org.jspecify.annotations.NullMarked
package org.flowproof.web;
