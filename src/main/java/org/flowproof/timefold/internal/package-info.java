/** What the phases and the runner need of Timefold and its public API lacks. */
@org.jspecify.annotations.NullMarked
package org.flowproof.timefold.internal;
