/** The built-in methods as solver configs, and the runner that solves one instance with one of them. */
@org.jspecify.annotations.NullMarked
package org.flowproof.timefold.run;
