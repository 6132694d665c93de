package org.flowproof.shop;

import org.jspecify.annotations.Nullable;

/**
 * What a file says about an instance beyond the problem. It changes no cost.
 *
 * @param title what a file of several instances calls this one, such as reC01; or empty
 */
public record Legend(String title, @Nullable Timeline timeline) {

    public static final Legend NONE = new Legend("", null);
}
