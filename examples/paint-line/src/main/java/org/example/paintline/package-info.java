/** Parts pass a priming and a painting booth in one order, and should spend as little time on the line as they can. */
@org.jspecify.annotations.NullMarked
package org.example.paintline;
