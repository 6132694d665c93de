/**
 * The speed benchmark: exact methods side by side on the same instances and cores, with their results checked against
 * each other and against listed values. It is no part of the product.
 */
@NullMarked
package org.flowproof.speed;

import org.jspecify.annotations.NullMarked;
