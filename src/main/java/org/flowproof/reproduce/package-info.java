/** Repeats the experiments of Agapeevich and Fazylov (2012) on fresh instances, and judges each of their claims. */
@org.jspecify.annotations.NullMarked
package org.flowproof.reproduce;
