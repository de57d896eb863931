/**
 * Settles the last chords of a node all at once, on a bitmap of the vertex sets that no snark may
 * leave closed.
 *
 * <p>Start at {@link org.snarkforge.proper.bitmap.CutBitmap}. {@link
 * org.snarkforge.proper.bitmap.Survivors} finds the pairings that escape all its cuts: {@link
 * org.snarkforge.proper.bitmap.BitmapSearch} places chords by {@link
 * org.snarkforge.proper.bitmap.Projection}, and batches of small problems go to a {@link
 * org.snarkforge.proper.bitmap.Kernel}, in scalar or in vector code. {@link
 * org.snarkforge.proper.bitmap.SurvivorTally} collects what is left.
 */
@NullMarked
package org.snarkforge.proper.bitmap;

import org.jspecify.annotations.NullMarked;
