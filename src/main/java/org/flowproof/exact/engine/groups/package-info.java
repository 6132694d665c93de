/** Uses an instance's structure under an objective that is a sum: it proves groups of jobs apart, and reduces each first. */
@org.jspecify.annotations.NullMarked
package org.flowproof.exact.engine.groups;
