/** The method {@code exact}, which hands an instance to an engine. {@code docs/engine.md} explains them. */
@org.jspecify.annotations.NullMarked
package org.flowproof.exact.engine;
