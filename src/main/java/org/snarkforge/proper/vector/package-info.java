/**
 * Gives the search the Vector API where the JVM has it.
 *
 * <p>Start at {@link org.snarkforge.proper.vector.Width}, which the search is given. {@link
 * org.snarkforge.proper.vector.VectorModule} finds out what the JVM offers, and {@link
 * org.snarkforge.proper.vector.VectorClass} makes a copy of a class for each width.
 */
@NullMarked
package org.snarkforge.proper.vector;

import org.jspecify.annotations.NullMarked;
