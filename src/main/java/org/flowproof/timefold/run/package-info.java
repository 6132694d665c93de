/**
 * The built-in methods as solver configs, and {@link org.flowproof.timefold.run.Runner}, which runs one on an instance.
 */
@NullMarked
package org.flowproof.timefold.run;

import org.jspecify.annotations.NullMarked;
