/**
 * A print shop whose orders pass printing, cutting and binding in one sequence. Only the adapter, the solver config and
 * one field of the plan know of Flowproof.
 */
@NullMarked
package org.example.printshop;

import org.jspecify.annotations.NullMarked;
