/** The one planning model and the custom phases, of which the exact one also works on another project's model. */
@org.jspecify.annotations.NullMarked
package org.flowproof.timefold;
