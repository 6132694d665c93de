/**
 * The one planning model and Flowproof's custom phases. {@link org.flowproof.timefold.ExactPhase} also works on another
 * project's planning classes.
 */
@NullMarked
package org.flowproof.timefold;

import org.jspecify.annotations.NullMarked;
