/** What the parsers of all formats share: decoding, exact decimals, limits and the draft of an instance. Not API. */
@org.jspecify.annotations.NullMarked
package org.flowproof.instances.parse;
