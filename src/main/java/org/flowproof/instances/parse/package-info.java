/**
 * What the parsers of all formats share: decoding, exact decimals, limits and the draft of an instance. Not API.
 */
@NullMarked
package org.flowproof.instances.parse;

import org.jspecify.annotations.NullMarked;
