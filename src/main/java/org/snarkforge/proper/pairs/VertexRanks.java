package org.snarkforge.proper.pairs;

/**
 * Orders the vertices of a {@link PairSearch}, which branches on the one of the least
 * <em>rank</em>. That is its number of partners, below that a tie-break, and below that the vertex
 * itself.
 */
final class VertexRanks {
  /** A rank that belongs to a vertex without a partner. */
  static final int STUCK = 0;

  private static final int PARTNER_SHIFT = 12;
  private static final int TIE_SHIFT = 5;

  private final int[] ties = new int[1 << TIE_SHIFT];

  static boolean isStuck(int rank) {
    return rank >> PARTNER_SHIFT == 0;
  }

  static int vertex(int rank) {
    return rank & ((1 << TIE_SHIFT) - 1);
  }

  /** Sets the tie-break of a vertex, from 0 to 127. */
  void setTie(int v, int tie) {
    ties[v] = (tie << TIE_SHIFT) | v;
  }

  /** The rank of a vertex with these partners. */
  int of(int v, int partners) {
    return (Integer.bitCount(partners) << PARTNER_SHIFT) + ties[v & (ties.length - 1)];
  }

  /** The least rank among some vertices, counting only their partners among those. */
  int least(int[] partners, int vertices) {
    int least = Integer.MAX_VALUE;
    for (int rest = vertices; rest != 0; rest &= rest - 1) {
      int v = Integer.numberOfTrailingZeros(rest);
      least = Math.min(least, of(v, partners[v] & vertices));
    }
    return least;
  }
}
