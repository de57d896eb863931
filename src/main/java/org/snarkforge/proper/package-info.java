/**
 * The search for the snarks of a class by their best 2-factor.
 *
 * <p>Start at {@link org.snarkforge.proper.TypeSearch}, the loop that adds chords. Each {@link
 * org.snarkforge.proper.Node} asks the rules of {@code proper.rule} whether it can still lead to a
 * snark. Near the leaves a {@link org.snarkforge.proper.Lookahead} hands what they know to {@code
 * proper.bitmap} or {@code proper.pairs}, and {@link org.snarkforge.proper.LeafCheck} decides on
 * each complete graph without trusting any of them. From outside, {@link
 * org.snarkforge.proper.WorkUnits} cuts a {@link org.snarkforge.proper.SnarkClass} into units, and
 * {@link org.snarkforge.proper.SnarkSearch} lists the snarks of one.
 */
@NullMarked
package org.snarkforge.proper;

import org.jspecify.annotations.NullMarked;
