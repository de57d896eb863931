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

  /** The vector code pays for its systems in blocks of this many. */
  static final int BLOCK_SIZE = 16;

  static final int DEPTHS = PairSearch.MAX_OPEN / 2;

  private static final VectorClass<PathEnds> VECTOR =
      new VectorClass<>(MethodHandles.lookup(), "VectorPathEnds", PathEnds.class);

  /** All widths forbid the same pairs. */
  static PathEnds of(Width width) {
    return VECTOR.create(width).orElseGet(ScalarPathEnds::new);
  }

  /** The open vertices at the root. */
  int vertices;

  /** The number of systems. */
  int size;

  /** Starts without systems, at a root with so many open vertices. */
  final void clear(int count) {
    vertices = count;
    size = 0;
  }

  /**
   * Adds a system at the root. If it has just two odd paths, their pairs are taken to be forbidden.
   *
   * @param paths for each vertex, the two ends of its path
   * @param odd the ends of the paths that count as odd, of which there is an even number
   */
  final void add(int[] paths, int odd) {
    if (size < MOST) {
      write(size++, paths, odd);
    }
  }

  abstract void write(int system, int[] paths, int odd);

  /** Leaves out the last few systems, if they do not repay their block. */
  final void trim() {
    size = worthKeeping(size);
  }

  /** A block after the first pays only if it is more than half full. */
  static int worthKeeping(int systems) {
    int rest = systems % BLOCK_SIZE;
    return systems > BLOCK_SIZE && rest <= BLOCK_SIZE / 2 ? systems - rest : systems;
  }

  /**
   * Carries the systems of a depth over the chord v-w to the next, and strikes out the pairs that
   * they forbid there among the vertices that are left.
   *
   * @return the least rank among those. It may stop early at one without a partner.
   */
  abstract int afterChord(int depth, int v, int w, int left, int[] partners, VertexRanks ranks);
}
