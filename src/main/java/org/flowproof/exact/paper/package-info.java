/**
 * The branch and bound methods of Agapeevich and Fazylov (2012), as they wrote them. They are the baseline that the
 * tuned engine is measured against, so they get no rule that the paper lacks. Release dates and a pinned start are the
 * only additions.
 */
@org.jspecify.annotations.NullMarked
package org.flowproof.exact.paper;
