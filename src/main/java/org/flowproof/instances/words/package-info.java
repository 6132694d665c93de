/** What the words of headers and captions mean, in the main European languages. Not API. */
@org.jspecify.annotations.NullMarked
package org.flowproof.instances.words;
