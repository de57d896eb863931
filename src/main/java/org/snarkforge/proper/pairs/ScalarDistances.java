package org.snarkforge.proper.pairs;

import org.snarkforge.proper.partial.PartialGraph;

/** Keeps a list of the vertices near each, and goes through those of the two ends of a chord. */
final class ScalarDistances extends Distances {
  /**
   * In row v: each open x within reach of v, and the radius that x must avoid around its partner.
   */
  private final int[] near = new int[ROW * ROW];

  private final int[] radii = new int[ROW * ROW];

  @Override
  void measure(PartialGraph graph, OpenVertices open, int girth) {
    super.measure(graph, open, girth);
    for (int v = 0; v < open.count(); v++) {
      int end = ROW * v;
      int nearer = 0;
      for (int radius = 1; radius <= reach(); radius++) {
        for (int rest = ball(v, radius) & ~nearer; rest != 0; rest &= rest - 1) {
          near[end] = Integer.numberOfTrailingZeros(rest);
          radii[end++] = reach() + 1 - radius;
        }
        nearer = ball(v, radius);
      }
    }
  }

  @Override
  void forbid(int v, int w, int[] before, int[] after) {
    System.arraycopy(before, 0, after, 0, PairSearch.MAX_OPEN);
    strike(v, w, after);
    strike(w, v, after);
  }

  private void strike(int v, int w, int[] partners) {
    for (int i = ROW * v, end = i + near(v); i < end; i++) {
      partners[near[i]] &= ~ball(w, radii[i]);
    }
  }
}
