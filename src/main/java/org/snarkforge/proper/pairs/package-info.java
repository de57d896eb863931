/**
 * Settles the last chords of a node by a plain search on the pairs that are still allowed.
 *
 * <p>Start at {@link org.snarkforge.proper.pairs.PairSearch}. After each chord, {@link
 * org.snarkforge.proper.pairs.PathEnds} and {@link org.snarkforge.proper.pairs.Distances} strike
 * out pairs, by what the root of that search knew.
 */
@NullMarked
package org.snarkforge.proper.pairs;

import org.jspecify.annotations.NullMarked;
