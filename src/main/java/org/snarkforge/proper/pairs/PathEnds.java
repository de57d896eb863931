package org.snarkforge.proper.pairs;

import java.lang.invoke.MethodHandles;
import org.snarkforge.proper.vector.VectorClass;
import org.snarkforge.proper.vector.Width;

/**
 * Path systems, cut down to what a chord changes: which open vertices share a path, and which paths
 * count as odd.
 *
 * <p>A chord between the only two odd paths of a system makes every completion useless, so those
 * four pairs are forbidden. A chord that closes an odd path leaves the system of no more use.
 *
 * <p>Vertices go by their {@link OpenVertices} numbers, and a set of them is an {@code int}. The
 * <em>depth</em> of a node is the number of chords since the root.
 */
abstract class PathEnds {
  /** No more systems are kept. Leaving one out only weakens the pruning. */
  static final int MOST = 128;

  static final int DEPTHS = PairSearch.MAX_OPEN / 2;

  private static final VectorClass<PathEnds> VECTOR =
      new VectorClass<>(MethodHandles.lookup(), "VectorPathEnds", PathEnds.class);

  /** All widths forbid the same pairs. */
  static PathEnds of(Width width) {
    return VECTOR.create(width).orElseGet(ScalarPathEnds::new);
  }

  /** Starts without systems, at a root with so many open vertices. */
  abstract void clear(int vertices);

  /**
   * Adds a system at the root. If it has just two odd paths, their pairs are taken to be forbidden.
   *
   * @param paths for each vertex, the two ends of its path
   * @param odd the ends of the paths that count as odd, of which there is an even number
   */
  abstract void add(int[] paths, int odd);

  /**
   * Carries the systems of a depth over the chord v-w to the next, and strikes out the pairs that
   * they forbid there among the vertices that are left.
   *
   * @return false if it stopped early, because one of those has no partner
   */
  abstract boolean afterChord(int depth, int v, int w, int left, int[] partners);
}
