package org.snarkforge.proper.pairs;

import org.snarkforge.proper.partial.Bits;
import org.snarkforge.proper.partial.PartialGraph;

/**
 * Keeps short cycles out, by the distances at the root of a {@link PairSearch}.
 *
 * <p>After the chord v-w, a chord x-y closes a cycle of length d(x, v) + d(w, y) + 2. Later chords
 * only shorten distances, so a cycle that is too short by those of the root is too short.
 */
final class Distances {
  /** The room for one row of a table. */
  private static final int ROW = Integer.SIZE;

  private final PartialGraph graph;
  private final OpenVertices open;

  /** The largest distance that matters. */
  private final int reach;

  /** At w in row r: the open vertices 1 to r + 1 edges away from w. */
  private final int[] balls;

  /**
   * In row v: each open x within reach of v, plus the start of the row of balls that x must avoid.
   */
  private final int[] near = new int[ROW * ROW];

  private final int[] nearEnd = new int[ROW];

  Distances(PartialGraph graph, OpenVertices open, int girth) {
    this.graph = graph;
    this.open = open;
    reach = Math.min(girth - 4, graph.order);
    balls = new int[ROW * reach];
  }

  /** Takes the graph as it is now for the root. */
  void measure() {
    for (int v = 0; v < open.count(); v++) {
      long sphere = Bits.of(open.vertex(v));
      long reached = sphere;
      int ball = 0;
      int end = ROW * v;
      for (int row = 0; row < reach; row++) {
        sphere = graph.around(sphere) & ~reached;
        reached |= sphere;
        for (long rest = sphere & open.set(); rest != 0; rest &= rest - 1) {
          int x = open.number(Bits.lowest(rest));
          ball |= 1 << x;
          near[end++] = x + ROW * (reach - 1 - row);
        }
        balls[ROW * row + v] = ball;
      }
      nearEnd[v] = end;
    }
  }

  /** The number of open vertices within reach of v. */
  int near(int v) {
    return nearEnd[v] - ROW * v;
  }

  /** Strikes out the partners that would close a short cycle with the chord v-w. */
  void forbid(int v, int w, int[] partners) {
    strike(v, w, partners);
    strike(w, v, partners);
  }

  private void strike(int v, int w, int[] partners) {
    for (int i = ROW * v, end = nearEnd[v]; i < end; i++) {
      partners[near[i] & (ROW - 1)] &= ~balls[(near[i] & -ROW) + w];
    }
  }
}
