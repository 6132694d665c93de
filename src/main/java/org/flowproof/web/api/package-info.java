/** The REST API, and the queue that runs its comparisons one at a time. Its JSON is in the user's units. */
@org.jspecify.annotations.NullMarked
package org.flowproof.web.api;
