/** The REST API, and the queue that runs its comparisons one at a time. Its JSON is in the user's units. */
@NullMarked
package org.flowproof.web.api;

import org.jspecify.annotations.NullMarked;
