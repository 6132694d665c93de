/** What is special to one machine without release dates: a far sharper bound, and a better local search. */
@org.jspecify.annotations.NullMarked
package org.flowproof.exact.engine.tardiness.single;
