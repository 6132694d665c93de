/** The web server: which requests it lets in, and how it reports errors. The routes are in {@code api}. */
@NullMarked
package org.flowproof.web;

import org.jspecify.annotations.NullMarked;
