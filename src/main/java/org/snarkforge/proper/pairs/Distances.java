package org.snarkforge.proper.pairs;

import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import org.snarkforge.proper.partial.PartialGraph;
import org.snarkforge.proper.vector.VectorClass;
import org.snarkforge.proper.vector.Width;

/**
 * Keeps short cycles out, by the distances at the root of a {@link PairSearch}.
 *
 * <p>After the chord v-w, a chord x-y closes a cycle of length d(x, v) + d(w, y) + 2. Later chords
 * only shorten distances, so a cycle that is too short by those of the root is too short.
 */
abstract class Distances {
  /** The room for one row of the table. */
  static final int ROW = Integer.SIZE;

  private static final VectorClass<Distances> VECTOR =
      new VectorClass<>(MethodHandles.lookup(), "VectorDistances", Distances.class);

  /** At v in row r - 1: the open vertices 1 to r edges away from v. */
  private final int[] balls = new int[ROW * Long.SIZE];

  /** For each vertex of the graph, the open ones within the radius that is being measured. */
  private int[] reached = new int[2 * Long.SIZE];

  private int[] spare = new int[2 * Long.SIZE];
  private int reach;

  /** All widths forbid the same pairs. */
  static Distances of(Width width) {
    return VECTOR.create(width).orElseGet(ScalarDistances::new);
  }

  /** Takes the graph as it is now for the root. */
  void measure(PartialGraph graph, OpenVertices open, int girth) {
    reach = Math.min(girth - 4, graph.order);
    Arrays.fill(reached, 0, graph.order, 0);
    for (int v = 0; v < open.count(); v++) {
      reached[open.vertex(v)] = 1 << v;
    }
    for (int row = 0; row < reach; row++) {
      widen(graph);
      for (int v = 0; v < open.count(); v++) {
        balls[ROW * row + v] = reached[open.vertex(v)] & ~(1 << v);
      }
    }
  }

  /** Goes one edge further from every vertex. */
  private void widen(PartialGraph graph) {
    int[] from = reached;
    int[] to = spare;
    for (int v = 0; v < graph.order; v++) {
      // An open vertex has no partner, and reads the last entry, which stays empty.
      int third = from[graph.partner[v] & (from.length - 1)];
      to[v] = from[v] | from[graph.next[v]] | from[graph.previous[v]] | third;
    }
    reached = to;
    spare = from;
  }

  /** The largest distance that matters. */
  final int reach() {
    return reach;
  }

  /** The open vertices other than v within a radius of it, which is from 1 to the reach. */
  final int ball(int v, int radius) {
    return balls[(ROW * (radius - 1) + v) & (balls.length - 1)];
  }

  /** The number of open vertices within reach of v. */
  final int near(int v) {
    return reach > 0 ? Integer.bitCount(ball(v, reach)) : 0;
  }

  /** Copies the partners of all vertices, but for those that close a short cycle with v-w. */
  abstract void forbid(int v, int w, int[] before, int[] after);
}
